import type { Step } from "../../engine/job.ts";
import { type CleanOptions, cleanText } from "../../text/clean.ts";
import { splitSentences } from "../../text/sentences.ts";
import type { DocumentRow, Origin } from "../rows.ts";

/** A sentence before it is cut into tokens. */
export interface Sentence extends Origin {
  text: string;
}

/** Turns a document into sentences, cleaning it first unless that is done. */
export function sentenceSteps({ rules }: CleanOptions): Step[] {
  const clean: Step<DocumentRow, DocumentRow> = (document) => {
    if (!document.cleaned) document.text = cleanText(document.text, { kind: document.kind, rules });
    return [document];
  };
  const split: Step<DocumentRow, Sentence> = ({ document_id, source_id, fields, text }, drop) => {
    const sentences = splitSentences(text);
    if (sentences.length === 0) drop("empty_after_cleaning");
    return sentences.map((text) => ({ document_id, source_id, fields, text }));
  };
  return [clean, split];
}
