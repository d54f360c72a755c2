import type { TokenBatch } from "../../tagging/token_batch.ts";
import type { TokenizedRow } from "../rows.ts";

/** Where the words of a batch lie among its tokens. */
export interface WordPlaces {
  /** Sentence `n` has the words from `starts[n]` up to `starts[n + 1]`. */
  starts: readonly number[];
  places: readonly number[];
}

/** The places of the words that these sentences of a batch list. */
export function listedWords(batch: TokenBatch, sentences: readonly TokenizedRow[]): WordPlaces {
  const starts = [0], places: number[] = [];
  sentences.forEach(({ word_positions }, sentence) => {
    for (const position of word_positions) places.push(batch.starts[sentence]! + position - 1);
    starts.push(places.length);
  });
  return { starts, places };
}

/** From a number for each token, those of the words. */
export function atWords(numbers: Uint8Array | Int32Array, { places }: WordPlaces): Int32Array {
  const picked = new Int32Array(places.length);
  for (let word = 0; word < places.length; word++) picked[word] = numbers[places[word]!]!;
  return picked;
}
