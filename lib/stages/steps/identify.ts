import type { BatchStep } from "../../engine/job.ts";
import { RowBatch } from "../../parquet/row_batch.ts";
import type { AnnotatorOptions } from "../../tagging/annotator.ts";
import { createLabeler } from "../../tagging/labeler.ts";
import type { TokenizedRow } from "../rows.ts";
import { languageColumns } from "./word_labels.ts";
import { listedWords } from "./word_places.ts";

/** Adds the language of a sentence and of each token. */
export function createStep(options: AnnotatorOptions): BatchStep<TokenizedRow> {
  const labeler = createLabeler(options);
  return {
    batch(sentences): RowBatch {
      const batch = labeler.identifyAll(sentences.map(({ tokens }) => tokens));
      return new RowBatch(
        sentences.map((sentence, at) =>
          Object.assign(sentence, { language: batch.languageOf(at) })
        ),
        languageColumns(batch, listedWords(batch, sentences)),
      );
    },
  };
}
