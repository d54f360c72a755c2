import { greater } from "./pairs.ts";
import { TAG_COUNT as TAGS } from "./tag_set.ts";
import { WEIGHT_SCALE } from "./weights.ts";

const TAG_COUNT = TAGS;

/** A tag that scores this far below a token's best is never rescued by its neighbours. */
const BEAM = 5 * WEIGHT_SCALE;

/** Finds the best sequence of tags, given one token's scores at a time. */
export class Viterbi {
  // A node is one candidate tag of one token. Node 0 stands before the first token.
  readonly #tags: Uint8Array;
  readonly #totals: Int32Array;
  readonly #parents: Int32Array;
  /** The nodes of the latest token. */
  #from = 0;
  #to = 1;

  /** Makes room for sentences of up to `maxTokens`. */
  constructor(maxTokens: number) {
    const nodes = maxTokens * TAG_COUNT + 1;
    this.#tags = new Uint8Array(nodes);
    this.#totals = new Int32Array(nodes);
    this.#parents = new Int32Array(nodes);
  }

  /** Starts a path after a token with this tag, or else at the start of a sentence. */
  reset(previous: number = TAG_COUNT): void {
    this.#tags[0] = previous;
    this.#from = 0;
    this.#to = 1;
  }

  /** Adds a token. `transitions[previous * TAG_COUNT + tag]` scores the step to it. */
  addScored(scores: Int32Array, transitions: Int32Array): void {
    let best = scores[0]!;
    for (let tag = 1; tag < TAG_COUNT; tag++) best = greater(best, scores[tag]!);
    // A bit for each tag within the beam, found with no branch for the processor to guess.
    const short = best - BEAM - 1;
    let within = 0, node = this.#to;
    for (let tag = 0; tag < TAG_COUNT; tag++) within |= short - scores[tag]! >>> 31 << tag;
    for (; within !== 0; within &= within - 1) {
      const tag = 31 - Math.clz32(within & -within);
      this.#link(node++, tag, scores[tag]!, transitions);
    }
    this.#from = this.#to;
    this.#to = node;
  }

  /** Adds a token whose tag is settled. */
  addCertain(tag: number, transitions: Int32Array): void {
    this.#link(this.#to, tag, 0, transitions);
    this.#from = this.#to++;
  }

  /** Writes the tags of the best path to `path`, the last one just before `end`. */
  trace(path: Uint8Array, end: number): void {
    let node = this.#from;
    for (let other = node + 1; other < this.#to; other++) {
      if (this.#totals[other]! > this.#totals[node]!) node = other;
    }
    for (let at = end - 1; node !== 0; node = this.#parents[node]!) path[at--] = this.#tags[node]!;
  }

  #link(node: number, tag: number, score: number, transitions: Int32Array): void {
    const tags = this.#tags;
    const totals = this.#totals;
    let parent = this.#from;
    let best = totals[parent]! + transitions[tags[parent]! * TAG_COUNT + tag]!;
    for (let other = parent + 1; other < this.#to; other++) {
      const total = totals[other]! + transitions[tags[other]! * TAG_COUNT + tag]!;
      if (total > best) {
        best = total;
        parent = other;
      }
    }
    tags[node] = tag;
    totals[node] = best + score;
    this.#parents[node] = parent;
  }
}
