import { LANG } from "../token_batch.ts";
import { hashText } from "./hash.ts";
import { NO_TAG } from "./tag_set.ts";
import type { Word } from "./word.ts";

/** Where each part of a `Word` lies in its record. Its language is as in `LANG`. */
export const FIELD = {
  LANG: 0,
  ID: 1,
  KIND: 2,
  LIKELIEST: 3,
  CASE_TAGS: 4,
  CLUE: 5,
  ENDING: 6,
  CASING: 7,
  CERTAIN: 8,
} as const;

export const FIELD_COUNT = 9;

/** The place of the word that stands beyond either end of a sentence. */
export const EDGE = 0;

/** A run of tokens: those from `start` up to `end`, each known by its word's place in the records. */
export interface Passage {
  places: Int32Array;
  start: number;
  end: number;
}

const FIRST_RECORDS = 512;

/** Words side by side in one array, which the processor fetches far faster than objects. */
export class WordRecords {
  /** Replaced as it grows. */
  data: Int32Array;
  #used = 0;

  /** A record of `size` has room after the word's fields, which starts as zeros. */
  constructor(private readonly size: number = FIELD_COUNT) {
    this.data = new Int32Array(FIRST_RECORDS * size);
    const edge = hashText("edge");
    const hashes = { id: edge, kind: edge, likeliest: edge, caseTags: edge, clue: edge };
    this.add({ lang: "en", ...hashes, ending: edge, casing: -1, certain: NO_TAG });
  }

  /** Adds a word, and gives its place. */
  add(word: Word): number {
    const place = this.#used;
    if (place === this.data.length) {
      const old = this.data;
      this.data = new Int32Array(4 * old.length);
      this.data.set(old);
    }
    const { data } = this;
    data[place + FIELD.LANG] = LANG[word.lang];
    data[place + FIELD.ID] = word.id;
    data[place + FIELD.KIND] = word.kind;
    data[place + FIELD.LIKELIEST] = word.likeliest;
    data[place + FIELD.CASE_TAGS] = word.caseTags;
    data[place + FIELD.CLUE] = word.clue;
    data[place + FIELD.ENDING] = word.ending;
    data[place + FIELD.CASING] = word.casing;
    data[place + FIELD.CERTAIN] = word.certain;
    this.#used += this.size;
    return place;
  }

  /** Drops every word but the edge. */
  clear(): void {
    this.data.fill(0, this.size, this.#used);
    this.#used = this.size;
  }
}
