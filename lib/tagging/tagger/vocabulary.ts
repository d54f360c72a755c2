import type { TokenIds } from "../../text/token_ids.ts";
import { TAGGED_LANGUAGES, type TaggedLanguage } from "../labels.ts";
import { LANG } from "../token_batch.ts";
import { FeatureLists } from "./feature_lists.ts";
import type { TaggerModel } from "./model.ts";
import { clearWinner, newScores, PAIRS, unpair } from "./pairs.ts";
import { isPostPart } from "./posts.ts";
import { CASING } from "./shape.ts";
import { STYLE } from "./styles.ts";
import { NO_TAG } from "./tag_set.ts";
import { WEIGHT_SCALE } from "./weights.ts";
import { describeWord, REACH, STYLE_SLOT, withTwins } from "./word.ts";
import { EDGE, FIELD_COUNT, WordRecords } from "./word_records.ts";

/** What a record holds after the word's fields, so that each later use costs a few additions. */
export const SCORED = {
  /** The tag that no context would change, or `NO_TAG`. */
  SETTLED: FIELD_COUNT,
  /** How much it speaks for these styles over the treebanks'. */
  EVERYDAY: FIELD_COUNT + 1,
  SINGLISH: FIELD_COUNT + 2,
  /** 1 if it is a handle, a hashtag or a link. */
  POST_PART: FIELD_COUNT + 3,
  /** Its own features, summed: `PAIRS` of scores for each of the tokens from -2 to +2. */
  SUMS: FIELD_COUNT + 4,
} as const;

const { SETTLED, EVERYDAY, SINGLISH, POST_PART, SUMS } = SCORED;
const SUMS_PER_WORD = STYLE_SLOT * PAIRS;
const RECORD_SIZE = SUMS + SUMS_PER_WORD;
/** How many integers the processor fetches at once. */
const LINE = 16;
/** A token has a word in each language, and in Malay a second one that is scored with twins. */
const VARIANTS = 4;
const TWINNED = 3;
/** A lower-case word whose own features give one tag this lead is not scored in context. */
const OWN_LEAD = 3 * WEIGHT_SCALE;

/** The models of all languages, with the words met so far. What it remembers changes no result. */
export class Vocabulary {
  readonly records = new WordRecords(RECORD_SIZE);
  /** The place of each variant of each token's word, or `EDGE` if it is not yet scored. */
  #places = new Int32Array(0);
  readonly #models: (TaggerModel | undefined)[] = TAGGED_LANGUAGES.map(() => undefined);
  readonly #lists = new FeatureLists();
  readonly #pairs = new Int32Array(SUMS_PER_WORD + PAIRS);
  readonly #scores = newScores();
  /** Keeps the compiler from dropping the reads of `fetch`. */
  #fetched = 0;

  /** `ownTag` gives the tag that the user has fixed for a token, if any. */
  constructor(
    private readonly load: (lang: TaggedLanguage) => TaggerModel,
    private readonly ownTag: (token: string) => number | undefined,
    private readonly known: TokenIds,
  ) {
    known.onForget(() => {
      this.#places.fill(EDGE);
      this.records.clear();
    });
  }

  /** The model of a language in `LANG`, which loads when it is first needed. */
  modelOf(lang: number): TaggerModel {
    return this.#models[lang] ??= this.load(TAGGED_LANGUAGES[lang]!);
  }

  /** The place of each token's word in the language that `hosts` gives it, if that has a tagger. */
  placesOf(tokens: readonly string[], ids: Int32Array, hosts: Uint8Array): Int32Array {
    const known = this.#roomyPlaces(), places = new Int32Array(ids.length);
    for (let at = 0; at < ids.length; at++) {
      if (hosts[at]! <= LANG.zh) places[at] = known[ids[at]! * VARIANTS + hosts[at]!]!;
    }
    this.#fetch(places);
    for (let at = 0; at < ids.length; at++) {
      if (places[at] !== 0 || hosts[at]! > LANG.zh) continue;
      places[at] = this.placeOf(tokens[at]!, ids[at]!, hosts[at]!);
    }
    return places;
  }

  /** The place of one token's word in a language. */
  placeOf(token: string, id: number, lang: number): number {
    return this.#roomyPlaces()[id * VARIANTS + lang] ||= this.#score(token, lang, false);
  }

  /** The place of a Malay word that is scored with twin features. */
  twinOf(token: string, id: number): number {
    return this.#roomyPlaces()[id * VARIANTS + TWINNED] ||= this.#score(token, LANG.ms, true);
  }

  #roomyPlaces(): Int32Array {
    const old = this.#places;
    if (this.known.size * VARIANTS <= old.length) return old;
    this.#places = new Int32Array(4 * this.known.size * VARIANTS);
    this.#places.set(old);
    return this.#places;
  }

  /** Reads the records into the processor's cache together, which beats waiting for each in turn. */
  #fetch(places: Int32Array): void {
    const { data } = this.records;
    let read = 0;
    for (let at = 0; at < places.length; at++) {
      const place = places[at]!;
      read |= data[place]! | data[place + LINE | 0]! | data[place + 2 * LINE | 0]! |
        data[place + 3 * LINE | 0]! | data[place + RECORD_SIZE - 1 | 0]!;
    }
    this.#fetched ^= read;
  }

  #score(token: string, lang: number, twinned: boolean): number {
    const { dictionary, weights } = this.modelOf(lang);
    const language = TAGGED_LANGUAGES[lang]!;
    const { word, features } = describeWord(token, language, dictionary, this.ownTag(token));
    const pairs = this.#pairs.fill(0);
    const slots = twinned ? withTwins(features) : features;
    for (let at = 0; at < slots.length; at++) this.#lists.add(slots[at]!, at * PAIRS);
    weights.addAll(pairs, this.#lists);

    const place = this.records.add(word), { data } = this.records;
    const obvious = word.certain === NO_TAG && word.casing <= CASING.lower;
    const styles = unpair(pairs, SUMS_PER_WORD, this.#scores);
    data[place + SETTLED] = obvious ? clearWinner(pairs, REACH * PAIRS, OWN_LEAD) : word.certain;
    data[place + EVERYDAY] = styles[STYLE.everyday]! - styles[STYLE.treebank]!;
    data[place + SINGLISH] = styles[STYLE.singlish]! - styles[STYLE.treebank]!;
    data[place + POST_PART] = isPostPart(token) ? 1 : 0;
    for (let at = 0; at < SUMS_PER_WORD; at++) data[place + SUMS + at] = pairs[at]!;
    return place;
  }
}
