import { type CodedLists, UNCODED } from "../../parquet/row_batch.ts";
import type { TokenBatch } from "../../tagging/token_batch.ts";
import { expandContraction, mayBeContracted, spellAsWord } from "../../text/contractions.ts";
import { isWord } from "../../text/words.ts";
import type { WordPlaces } from "./word_places.ts";

// What a token is, whatever its sentence. One that has not been met is 0.
const NO_WORD = 1;
const WORD = 2;
const MAYBE_CONTRACTED = 3;

/** Positions are their own codes. */
const POSITIONS = {};

/** The words of a batch, with the lists that tokenising gives its sentences. */
export interface FoundWords extends WordPlaces {
  columns: Record<"tokens" | "words" | "word_positions", CodedLists>;
}

/** Finds the words that `wordsOf` would, but looks at each distinct token only once. */
export class WordFinder {
  #roles = new Uint8Array(0);
  #idEdition: object | undefined;

  find(batch: TokenBatch): FoundWords {
    const { sentences, tokens, ids, idEdition } = batch, roles = this.#rolesFor(batch);
    const starts = [0], places: number[] = [], expanded = new Map<number, string>();
    const codes = new Int32Array(ids.length), positions = new Int32Array(ids.length);
    for (let sentence = 0; sentence < sentences.length; sentence++) {
      const start = batch.starts[sentence]!, end = batch.starts[sentence + 1]!;
      for (let at = start; at < end; at++) {
        const role = roles[ids[at]!] ||= roleOf(tokens[at]!);
        if (role === NO_WORD) continue;
        if (role === MAYBE_CONTRACTED) {
          const word = expandContraction(sentences[sentence]!, at - start);
          if (word === undefined) continue;
          expanded.set(places.length, word);
        }
        codes[places.length] = role === WORD ? ids[at]! : UNCODED;
        positions[places.length] = at - start + 1;
        places.push(at);
      }
      starts.push(places.length);
    }
    const columns: FoundWords["columns"] = {
      tokens: {
        starts: batch.starts,
        codes: ids,
        codebook: idEdition,
        valueAt: (at) => tokens[at]!,
      },
      words: {
        starts,
        codes,
        codebook: idEdition,
        valueAt: (word) => expanded.get(word) ?? spellAsWord(tokens[places[word]!]),
      },
      word_positions: {
        starts,
        codes: positions,
        codebook: POSITIONS,
        valueAt: (word) => positions[word]!,
      },
    };
    return { starts, places, columns };
  }

  #rolesFor({ idEdition, idCount }: TokenBatch): Uint8Array {
    if (idEdition !== this.#idEdition) this.#roles.fill(0);
    this.#idEdition = idEdition;
    if (idCount > this.#roles.length) {
      const old = this.#roles;
      this.#roles = new Uint8Array(4 * idCount);
      this.#roles.set(old);
    }
    return this.#roles;
  }
}

function roleOf(token: string): number {
  if (!isWord(token)) return NO_WORD;
  return mayBeContracted(spellAsWord(token)) ? MAYBE_CONTRACTED : WORD;
}
