// Scores are stored two to an integer, so that one addition does for both.
import { NO_TAG } from "./tag_set.ts";

/** How many pairs hold a score for each of the 17 tags. `Weights` has a variable for each. */
export const PAIRS = 9;

/** The pairs with a tag in both halves. */
const FULL_PAIRS = 8;
const TAG_BITS = 5;

/** Makes room for the scores of all pairs. */
export function newScores(): Int32Array {
  return new Int32Array(2 * PAIRS);
}

/** Sets `scores` to those of the pairs from `offset` on. */
export function unpair(pairs: Int32Array, offset: number, scores: Int32Array): Int32Array {
  for (let number = 0; number <= FULL_PAIRS; number++) {
    const pair = pairs[offset + number | 0]!;
    scores[2 * number] = pair << 16 >> 16;
    // A negative lower score has borrowed one from the upper.
    scores[2 * number + 1] = pair + 0x8000 >> 16;
  }
  return scores;
}

/** The tag whose score, among the pairs from `offset` on, beats all others by `lead`; or `NO_TAG`. */
export function clearWinner(pairs: Int32Array, offset: number, lead: number): number {
  // Each score carries its tag, and they are sorted by arithmetic: a processor cannot guess them.
  let best = pairs[offset + FULL_PAIRS | 0]! << 16 >> 16 << TAG_BITS | 2 * FULL_PAIRS;
  let second = -1 << 28;
  for (let number = 0; number < FULL_PAIRS; number++) {
    const pair = pairs[offset + number | 0]!;
    const even = pair << 16 >> 16 << TAG_BITS | number << 1;
    const odd = pair + 0x8000 >> 16 << TAG_BITS | number << 1 | 1;
    const higher = greater(even, odd), top = greater(best, higher);
    second = greater(second, greater(even ^ odd ^ higher, best ^ higher ^ top));
    best = top;
  }
  return (best >> TAG_BITS) - (second >> TAG_BITS) >= lead ? best & (1 << TAG_BITS) - 1 : NO_TAG;
}

/** `Math.max` of two integers that are less than 2³¹ apart, with no branch. */
export function greater(a: number, b: number): number {
  return a - (a - b & a - b >> 31) | 0;
}
