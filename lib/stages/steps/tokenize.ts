import type { Step } from "../../engine/job.ts";
import type { AnnotatorOptions } from "../../tagging/annotator.ts";
import { createTokenizer } from "../../text/tokenize.ts";
import { wordsOf } from "../../text/words.ts";
import type { TokenizedRow } from "../rows.ts";
import { type Sentence, sentenceSteps } from "./sentences.ts";

/** A sentence before the engine numbers it. */
export type UnnumberedSentence = Omit<TokenizedRow, "sentence_id">;

/** Turns a document into sentences of tokens and words. */
export function createStep(options: AnnotatorOptions): Step[] {
  const tokenizeText = createTokenizer({ dictionary: options.dictionary });
  const tokenize: Step<Sentence, UnnumberedSentence> = (
    { document_id, source_id, fields, text },
  ) => {
    const tokens = tokenizeText(text);
    const { words, positions } = wordsOf(tokens);
    const word_positions = positions.map((position) => position + 1);
    return [{ document_id, source_id, fields, text, tokens, words, word_positions }];
  };
  return [...sentenceSteps(options), tokenize];
}
