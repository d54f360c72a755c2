import { TAGGED_LANGUAGES } from "../labels.ts";
import { LANG } from "../token_batch.ts";
import { contextFeatures, sentenceCasing } from "./context.ts";
import { FeatureLists } from "./feature_lists.ts";
import { guessStyle } from "./guess_style.ts";
import { clearWinner, newScores, PAIRS as PAIR_COUNT, unpair } from "./pairs.ts";
import { hasTwins, STYLE } from "./styles.ts";
import { Viterbi } from "./viterbi.ts";
import { SCORED, type Vocabulary } from "./vocabulary.ts";
import { WEIGHT_SCALE } from "./weights.ts";
import { EDGE, FIELD, type Passage } from "./word_records.ts";

// V8 compiles a module's own constants into its code, and looks imported ones up each time.
const { LANG: WORD_LANG, CERTAIN } = FIELD;
const { SETTLED, SUMS } = SCORED;
const PAIRS = PAIR_COUNT;

/** The most tokens that are decoded together, which bounds memory. */
export const MAX_TOKENS = 1000;

/** Enough unsure tokens to keep the processor busy, and few enough to stay in its cache. */
const BATCH_TOKENS = 2048;

/** A tag that leads by this much on the words within reach needs no further features. */
const WINDOW_LEAD = 2.75 * WEIGHT_SCALE;

/** `NO_TAG` as a byte. */
const UNSURE = 0xff;

/** Up to `MAX_TOKENS` of a sentence. Decoding sets its style, one of `STYLE`. */
export interface Piece extends Passage {
  style: number;
}

/** The tokens that pieces are cut from, and where their tags go. */
export interface Tokens {
  tokens: readonly string[];
  ids: Int32Array;
  tags: Uint8Array;
}

/** Scores tokens, each no further than it needs, and finds the best tags. */
export class Decoder {
  readonly #viterbi = new Viterbi(MAX_TOKENS);
  /** The scores of the unsure tokens in turn, and how many integers they fill. */
  readonly #pairs = new Int32Array((BATCH_TOKENS + MAX_TOKENS) * PAIRS);
  #filled = 0;
  readonly #scores = newScores();
  /** For each language, the features that are yet to be added to those scores. */
  readonly #waiting = TAGGED_LANGUAGES.map(() => new FeatureLists());

  constructor(private readonly vocabulary: Vocabulary) {}

  decode(pieces: readonly Piece[], tokens: Tokens): void {
    for (let first = 0, next = 0; first < pieces.length;) {
      this.#filled = 0;
      while (next < pieces.length && this.#filled < BATCH_TOKENS * PAIRS) {
        this.#scorePiece(pieces[next++]!, tokens);
      }
      for (let lang = 0; lang < this.#waiting.length; lang++) this.#addWaiting(lang);
      for (let offset = 0; first < next; first++) {
        offset = this.#chooseTags(pieces[first]!, tokens.tags, offset);
      }
    }
  }

  #scorePiece(piece: Piece, { tokens, ids, tags }: Tokens): void {
    const { vocabulary } = this, { records } = vocabulary, { places, start, end } = piece;
    const casing = sentenceCasing(records.data, piece);
    piece.style = guessStyle(vocabulary, piece, casing);
    if (hasTwins("ms", piece.style)) {
      for (let at = start; at < end; at++) {
        if (records.data[places[at]! + WORD_LANG] !== LANG.ms) continue;
        places[at] = vocabulary.twinOf(tokens[at]!, ids[at]!);
      }
    }
    this.#scoreTokens(piece, casing, tags);
  }

  /** Writes the tags that are clear. Each other token gets scores, and a list of features. */
  #scoreTokens(piece: Piece, casing: number, tags: Uint8Array): void {
    const words = this.vocabulary.records.data, pairs = this.#pairs;
    const { places, start, end, style } = piece;
    for (let at = start; at < end; at++) {
      const word = places[at]!, lang = words[word + WORD_LANG]!;
      // Shortcuts rest on features that know nothing of styles, and would blur rarer conventions.
      const hasty = style === STYLE.everyday || (style === STYLE.treebank && lang === LANG.en);
      let tag = words[word + (hasty ? SETTLED : CERTAIN)]!;
      if (tag < 0) {
        sumWindow(words, piece, at, pairs, this.#filled);
        if (hasty) tag = clearWinner(pairs, this.#filled, WINDOW_LEAD);
      }
      tags[at] = tag;
      if (tag >= 0) continue;
      const lists = this.#waiting[lang]!;
      lists.close(contextFeatures(words, piece, at, style, casing, lists), this.#filled);
      this.#filled += PAIRS;
      if (lists.isFull) this.#addWaiting(lang);
    }
  }

  #addWaiting(lang: number): void {
    const lists = this.#waiting[lang]!;
    if (lists.listCount > 0) this.vocabulary.modelOf(lang).weights.addAll(this.#pairs, lists);
  }

  /** Tags the unsure tokens, whose scores start at `offset`, and returns where those end. */
  #chooseTags({ places, start, end }: Piece, tags: Uint8Array, offset: number): number {
    const words = this.vocabulary.records.data, viterbi = this.#viterbi;
    // Every path runs through a clear tag, so each run of unsure tokens is decided by itself.
    for (let at = start; at < end; at++) {
      if (tags[at] !== UNSURE) continue;
      viterbi.reset(at > start ? tags[at - 1]! : undefined);
      for (let isUnsure = true; isUnsure && at < end; at++) {
        const { transitions } = this.vocabulary.modelOf(words[places[at]! + WORD_LANG]!);
        isUnsure = tags[at] === UNSURE;
        if (isUnsure) {
          viterbi.addScored(unpair(this.#pairs, offset, this.#scores), transitions);
          offset += PAIRS;
        } else viterbi.addCertain(tags[at]!, transitions);
      }
      viterbi.trace(tags, at--);
    }
    return offset;
  }
}

/** Sets the pairs at `offset` to what token `at` and the two on either side say of its tag. */
function sumWindow(
  words: Int32Array,
  { places, start, end }: Passage,
  at: number,
  pairs: Int32Array,
  offset: number,
): void {
  const later = (at + 2 < end ? places[at + 2]! : EDGE) + SUMS;
  const next = (at + 1 < end ? places[at + 1]! : EDGE) + SUMS + PAIRS;
  const own = places[at]! + SUMS + 2 * PAIRS;
  const previous = (at > start ? places[at - 1]! : EDGE) + SUMS + 3 * PAIRS;
  const earlier = (at - 1 > start ? places[at - 2]! : EDGE) + SUMS + 4 * PAIRS;
  for (let pair = 0; pair < PAIRS; pair++) {
    pairs[offset + pair | 0] = words[later + pair | 0]! + words[next + pair | 0]! +
      words[own + pair | 0]! + words[previous + pair | 0]! + words[earlier + pair | 0]!;
  }
}
