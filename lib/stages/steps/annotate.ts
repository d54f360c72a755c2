import type { BatchStep, Step } from "../../engine/job.ts";
import { RowBatch } from "../../parquet/row_batch.ts";
import type { AnnotatorOptions } from "../../tagging/annotator.ts";
import { createLabeler } from "../../tagging/labeler.ts";
import { createTokenizer } from "../../text/tokenize.ts";
import { type Sentence, sentenceSteps } from "./sentences.ts";
import { WordFinder } from "./word_finder.ts";
import { languageColumns, tagColumns } from "./word_labels.ts";

/** Turns a document into labelled sentences, with no table in between. */
export function createStep(options: AnnotatorOptions): (Step | BatchStep)[] {
  const tokenize = createTokenizer({ dictionary: options.dictionary });
  const labeler = createLabeler(options), finder = new WordFinder();
  const label = (sentences: Sentence[]): RowBatch => {
    const batch = labeler.labelAll(sentences.map(({ text }) => tokenize(text)));
    const words = finder.find(batch);
    return new RowBatch(
      sentences.map(({ document_id, source_id, fields, text }, at) => (
        { document_id, source_id, fields, text, language: batch.languageOf(at) }
      )),
      {
        ...words.columns,
        ...languageColumns(batch, words),
        ...tagColumns(batch, words, sentences),
      },
    );
  };
  return [...sentenceSteps(options), { batch: label }];
}
