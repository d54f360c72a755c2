import type { Drops } from "../../store/manifest.ts";
import type { Work } from "../job.ts";

// Spark's pipe ends a field at a tab and a row at a line break, and escapes neither. So a line
// holds only whole numbers and one field of JSON, in which both are always escaped.
//   in:  part, position, record
//   out: part, first position, nth, record    or    part, first position, TALLY, tally

/** The `nth` of a line that holds a `Tally`. */
export const TALLY = -1;

/** What an executor's error starts with, so that it can be found in Spark's log. */
export const PIPE_FAULT = "Rojak's step failed: ";

/** What became of a run of records. It travels as a row, so a retried task is counted once. */
export interface Tally {
  read: number;
  rows: number;
  dropped: Drops;
}

/** The lines of a stream in batches. A carriage return ends one too, as in a progress bar. */
export async function* linesOf(stream: ReadableStream<Uint8Array>): AsyncGenerator<string[]> {
  const decoder = new TextDecoder();
  let rest = "";
  for await (const chunk of stream) {
    const lines = decoder.decode(chunk, { stream: true }).split(/[\r\n]/);
    lines[0] = rest + lines[0];
    rest = lines.pop()!;
    if (lines.length > 0) yield lines;
  }
  if (rest !== "") yield [rest];
}

/** Records that follow one another in a part, from `position` on. */
interface Neighbours {
  part: string;
  position: number;
  records: unknown[];
}

/** Neighbours can be worked on together, since no other task's rows belong between theirs. */
function neighboursIn(lines: readonly string[]): Neighbours[] {
  const groups: Neighbours[] = [];
  for (const line of lines) {
    const [part, place, json] = line.split("\t") as [string, string, string];
    const position = Number(place), last = groups.at(-1);
    if (last?.part !== part || last.position + last.records.length !== position) {
      groups.push({ part, position, records: [] });
    }
    groups.at(-1)!.records.push(JSON.parse(json));
  }
  return groups;
}

/** Does a job's work on the lines that Spark sends, and yields the text to send back. */
export async function* pipeThrough(
  work: Work,
  input: ReadableStream<Uint8Array>,
): AsyncGenerator<string> {
  let run: { part: string; first: number; tally: Tally } | undefined;
  const tallyLine = (): string =>
    run ? `${run.part}\t${run.first}\t${TALLY}\t${JSON.stringify(run.tally)}\n` : "";
  const drop = (reason: string): void => {
    const { dropped } = run!.tally;
    dropped[reason] = (dropped[reason] ?? 0) + 1;
  };
  for await (const lines of linesOf(input)) {
    let output = "";
    for (const { part, position, records } of neighboursIn(lines)) {
      if (run?.part !== part) {
        output += tallyLine();
        run = { part, first: position, tally: { read: 0, rows: 0, dropped: {} } };
      }
      const rows = work(records, drop).wholeRecords();
      run.tally.read += records.length;
      run.tally.rows += rows.length;
      for (const [nth, row] of rows.entries()) {
        output += `${part}\t${position}\t${nth}\t${JSON.stringify(row)}\n`;
      }
    }
    yield output;
  }
  yield tallyLine();
}
