import type { TokenIds } from "../../text/token_ids.ts";
import { LANG, type TokenBatch } from "../token_batch.ts";
import type { Read } from "./reading.ts";

/** Leans and ceilings are kept in steps of 1/STEPS, up to LIMIT either way. */
const STEPS = 64;
const LIMIT = 120;

// A record is a language + 1 (0 while unread), then a lean and a ceiling as a sentence's opening
// word, and the same within a sentence.
const RECORD_SIZE = 5;
const OPENING = 1;
const WITHIN = 3;

/** Stands for the language of a word in Latin letters, which its sentence decides. */
export const LATIN = 5;

/** Remembers readings by their tokens' ids. */
export class ReadingCache {
  #records = new Int16Array(0);

  constructor(private readonly read: Read, private readonly known: TokenIds) {
    known.onForget(() => this.#records.fill(0));
  }

  /** Reads the batch's new tokens, and sets each token's language to its own, or to `LATIN`. */
  prepare({ tokens, ids, langs }: TokenBatch): void {
    if (this.known.size * RECORD_SIZE > this.#records.length) {
      const old = this.#records;
      this.#records = new Int16Array(4 * this.known.size * RECORD_SIZE);
      this.#records.set(old);
    }
    const records = this.#records;
    for (let at = 0; at < ids.length; at++) langs[at] = records[ids[at]! * RECORD_SIZE]!;
    for (let at = 0; at < ids.length; at++) {
      langs[at] = (langs[at]! || this.#learn(tokens[at]!, ids[at]! * RECORD_SIZE)) - 1;
    }
  }

  lean(id: number, opening: boolean): number {
    return this.#records[id * RECORD_SIZE + (opening ? OPENING : WITHIN)]! / STEPS;
  }

  ceiling(id: number, opening: boolean): number {
    return this.#records[id * RECORD_SIZE + (opening ? OPENING : WITHIN) + 1]! / STEPS;
  }

  #learn(token: string, at: number): number {
    const records = this.#records;
    if (records[at] !== 0) return records[at]!;
    const { lang, opening, within } = this.read(token);
    records[at + OPENING] = inSteps(opening.lean);
    records[at + OPENING + 1] = inSteps(opening.ceiling);
    records[at + WITHIN] = inSteps(within.lean);
    records[at + WITHIN + 1] = inSteps(within.ceiling);
    return records[at] = (lang === undefined ? LATIN : LANG[lang]) + 1;
  }
}

function inSteps(odds: number): number {
  return Math.round(Math.max(-LIMIT, Math.min(LIMIT, odds)) * STEPS);
}
