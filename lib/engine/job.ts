import { RowBatch } from "../parquet/row_batch.ts";
import type { Columns } from "../store/sql_text.ts";

/** Counts a record that is left out, under a reason code. */
export type Drop = (reason: string) => void;

/** Maps one record to any number of records. */
export type Step<In = never, Out = object> = (record: In, drop: Drop) => Out[];

/** Per-record work that an engine runs over a table's shards. */
export interface Job {
  /**
   * The URL of a module whose `createStep(options)` gives a `Step`, a `BatchStep`, or a list of them
   * to take in turn. It must not load DuckDB.
   */
  module: string;
  /** The step's options, as JSON. */
  options: unknown;
  /** The columns of the records that the step returns, in types that `RowEncoder` takes. */
  columns: Columns;
  /** A first column to add, which numbers the rows from 1 across all shards. */
  numberedAs?: string;
}

/** Maps a batch of records to any number of rows. */
export type Work<In = unknown> = (records: In[], drop: Drop) => RowBatch;

/** A job's last step, where that is quicker on a batch of records at once. */
export interface BatchStep<In = never> {
  batch: Work<In>;
}

/**
 * Loads a job's steps. Each goes over the whole batch before the next starts, so that its code and
 * tables stay in the processor's cache: annotation takes a fifth less time that way.
 */
export async function loadWork({ module, options }: Job): Promise<Work> {
  type AnyStep = Step<unknown> | BatchStep<unknown>;
  const { createStep } = await import(module) as {
    createStep(options: unknown): AnyStep | AnyStep[];
  };
  const steps = [createStep(options)].flat();
  return (records, drop) => {
    for (const step of steps) {
      if ("batch" in step) return step.batch(records, drop);
      records = inTurn(step, records, drop);
    }
    return new RowBatch(records as object[]);
  };
}

function inTurn(step: Step<unknown>, inputs: readonly unknown[], drop: Drop): object[] {
  const outputs: object[] = [];
  for (const input of inputs) for (const output of step(input, drop)) outputs.push(output);
  return outputs;
}
