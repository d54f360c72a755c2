import type { BatchStep } from "../../engine/job.ts";
import { RowBatch } from "../../parquet/row_batch.ts";
import type { AnnotatorOptions } from "../../tagging/annotator.ts";
import { createLabeler } from "../../tagging/labeler.ts";
import type { IdentifiedRow } from "../rows.ts";
import { tagColumns } from "./word_labels.ts";
import { listedWords } from "./word_places.ts";

/** Adds the part of speech of each token. */
export function createStep(options: AnnotatorOptions): BatchStep<IdentifiedRow> {
  const labeler = createLabeler(options);
  return {
    batch(sentences): RowBatch {
      const batch = labeler.tagAll(sentences);
      return new RowBatch(sentences, tagColumns(batch, listedWords(batch, sentences), sentences));
    },
  };
}
