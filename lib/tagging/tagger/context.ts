import { LANG } from "../token_batch.ts";
import type { FeatureLists } from "./feature_lists.ts";
import { mix, mix3, templates } from "./hash.ts";
import { CASING } from "./shape.ts";
import { hasTwins, twinOf } from "./styles.ts";
import { TAG, TAG_COUNT } from "./tag_set.ts";
import { EDGE, FIELD, type Passage } from "./word_records.ts";

// In this file, `words` is the data of `WordRecords`, and a word is the place of its record.
const { LANG: WORD_LANG, ID, KIND, LIKELIEST, CASE_TAGS, CLUE, ENDING, CASING: CASE, CERTAIN } =
  FIELD;
const { AUX, PART, PUNCT, SCONJ, VERB } = TAG;

// deno-fmt-ignore
const F = templates(
  "transition", "sentence", "style", "styleId", "styleKind", "casing", "caseTags", "casings",
  "previousId", "nextId", "idAfterKind", "idBeforeKind", "kindAfterId", "kindBeforeId", "kindsBefore",
  "kindsAfter", "kindsAround", "idAndTwoAfter", "idAndTwoBefore", "idBetween",
  "endingAfterId", "twoIdsBefore", "verbs", "styleClue", "clueAfterKind", "clueBeforeKind",
  "kindBeforeClue", "kindAfterClue", "twoIdsAfter", "casingAfterId", "idAndCasings", "kindAndVerbs",
  "earlierVerbs", "cluesAround", "clueAfterId", "clueBeforeId", "kindAndClause",
  "idAndClause",
);

/** The feature whose weights score each tag after `previous`; `TAG_COUNT` is a sentence's start. */
export function transitionFeature(previous: number = TAG_COUNT): number {
  return mix(F.transition, previous);
}

/** How a sentence uses capitals, which says how much a capital, or the lack of one, is worth. */
export function sentenceCasing(words: Int32Array, { places, start, end }: Passage): number {
  let lower = 0, title = 0, upper = 0;
  for (let at = start + 1; at < end; at++) {
    const casing = words[places[at]! + CASE]!;
    if (casing === CASING.lower) lower++;
    else if (casing === CASING.upper) upper++;
    else if (casing !== CASING.none) title++;
  }
  if (upper > lower + title) return 0;
  if (title > lower) return 1;
  const startsLower = words[places[start]! + CASE] === CASING.lower;
  return (title + upper === 0 ? 2 : 4) + (startsLower ? 1 : 0);
}

/** Whether the sentence switches language at a word that is no name. */
export function isMixed(words: Int32Array, { places, start, end }: Passage): boolean {
  let langs = 0;
  for (let at = start; at < end; at++) {
    const word = places[at]!;
    if (words[word + CASE]! > CASING.lower || words[word + CERTAIN] === PUNCT) continue;
    langs |= 1 << words[word + WORD_LANG]!;
  }
  return (langs & langs - 1) !== 0;
}

/** The features of a whole sentence that score its style, beside those of its words. */
export function styleFeatures(words: Int32Array, sentence: Passage, casing: number): number[] {
  const { places, start, end } = sentence;
  return [
    mix3(F.sentence, 0, casing),
    mix3(F.sentence, 1, words[places[end - 1]! + LIKELIEST]!),
    mix3(F.sentence, 3, Math.min(end - start >> 2, 6)),
    mix3(F.sentence, 2, isMixed(words, sentence) ? 1 : 0),
  ];
}

/**
 * Writes the features of token `at` that need more than one word after those in `lists`, and
 * returns where they end.
 */
export function contextFeatures(
  words: Int32Array,
  sentence: Passage,
  at: number,
  style: number,
  casing: number,
  { features, featureCount }: FeatureLists,
): number {
  const { places, start, end } = sentence;
  const word = places[at]!;
  const previous = at > start ? places[at - 1]! : EDGE;
  const next = at + 1 < end ? places[at + 1]! : EDGE;
  const earlier = at - 1 > start ? places[at - 2]! : EDGE;
  const later = at + 2 < end ? places[at + 2]! : EDGE;
  const id = words[word + ID]!, kind = words[word + KIND]!, caseTags = words[word + CASE_TAGS]!;
  const previousId = words[previous + ID]!, previousTag = words[previous + LIKELIEST]!;
  const nextId = words[next + ID]!, nextTag = words[next + LIKELIEST]!;
  const place = casing * 2 + (at === start ? 1 : 0);
  const casings = mix3(words[previous + CASE]!, words[word + CASE]!, words[next + CASE]!);
  const before = mix(words[earlier + LIKELIEST]!, previousTag);
  const after = mix(nextTag, words[later + LIKELIEST]!);
  const around = mix(previousTag, nextTag);
  const ahead = nearestMark(words, sentence, at, 1);
  let count = featureCount;
  features[count++] = mix3(F.styleId, style, id);
  features[count++] = mix3(F.styleKind, style, kind);
  features[count++] = mix3(F.style, style, caseTags);
  features[count++] = mix3(F.caseTags, place, caseTags);
  features[count++] = mix3(F.casings, place, casings);
  features[count++] = mix3(F.previousId, id, previousId);
  features[count++] = mix3(F.nextId, id, nextId);
  features[count++] = mix3(F.idAfterKind, id, previousTag);
  features[count++] = mix3(F.idBeforeKind, id, words[next + KIND]!);
  features[count++] = mix3(F.kindAfterId, kind, previousId);
  features[count++] = mix3(F.kindBeforeId, kind, nextId);
  features[count++] = mix3(F.kindsBefore, kind, before);
  features[count++] = mix3(F.kindsAfter, kind, after);
  features[count++] = mix3(F.kindsAround, kind, around);
  features[count++] = mix3(F.idAndTwoAfter, id, after);
  features[count++] = mix3(F.idBetween, id, around);
  features[count++] = mix3(F.endingAfterId, words[word + ENDING]!, previousId);
  features[count++] = mix3(F.twoIdsBefore, words[earlier + ID]!, previousTag);
  features[count++] = mix3(F.verbs, id, ahead);
  const lang = words[word + WORD_LANG]!;
  if (lang === LANG.en) return count;

  // Malay and Chinese have half the training text and few inflections, so they need more.
  const clue = words[word + CLUE]!, tag = words[word + LIKELIEST]!;
  const previousClue = words[previous + CLUE]!, nextClue = words[next + CLUE]!;
  features[count++] = mix3(F.styleClue, style, clue);
  features[count++] = mix3(F.clueAfterKind, clue, previousTag);
  features[count++] = mix3(F.clueBeforeKind, clue, nextTag);
  features[count++] = mix3(F.kindBeforeClue, kind, nextClue);
  features[count++] = mix3(F.kindAfterClue, kind, previousClue);
  features[count++] = mix3(F.idAndTwoBefore, id, before);
  features[count++] = mix3(F.twoIdsAfter, nextTag, words[later + ID]!);
  features[count++] = mix3(F.casingAfterId, words[word + CASE]!, previousId);
  features[count++] = mix3(F.idAndCasings, id, casings);
  features[count++] = mix3(F.kindAndVerbs, kind, ahead);
  features[count++] = mix3(F.earlierVerbs, tag, nearestMark(words, sentence, at, -1));
  if (lang === LANG.zh) {
    const clause = restOfClause(words, sentence, at);
    features[count++] = mix3(F.cluesAround, clue, mix(previousClue, nextClue));
    features[count++] = mix3(F.clueAfterId, clue, previousId);
    features[count++] = mix3(F.clueBeforeId, clue, nextId);
    features[count++] = mix3(F.kindAndClause, tag, clause);
    features[count++] = mix3(F.idAndClause, id, clause);
  } else if (hasTwins("ms", style)) {
    for (let index = featureCount, last = count; index < last; index++) {
      features[count++] = twinOf(features[index]!);
    }
  }
  return count;
}

/** How far the search for a clause's verb or edge goes. */
const HORIZON = 7;
const CLAUSE_MARKS = 1 << VERB | 1 << AUX | 1 << PUNCT | 1 << SCONJ | 1 << PART;

/** The nearest likely verb or clause edge in a direction, which tells AUX from VERB, and so on. */
function nearestMark(
  words: Int32Array,
  { places, start, end }: Passage,
  at: number,
  direction: 1 | -1,
): number {
  const reach = Math.min(HORIZON, direction === 1 ? end - 1 - at : at - start);
  for (let distance = 1; distance <= reach; distance++) {
    const tag = words[places[at + distance * direction]! + LIKELIEST]!;
    if (tag >>> 5 === 0 && (CLAUSE_MARKS >> tag & 1) === 1) return tag * 4 + Math.min(distance, 3);
  }
  return -1;
}

const CLAUSE_HORIZON = 15;

/** Whether likely verbs, and particles such as 的, come before and after a token in its clause. */
function restOfClause(words: Int32Array, { places, start, end }: Passage, at: number): number {
  let found = 0;
  for (let direction = -1; direction <= 1; direction += 2) {
    found <<= 2;
    const reach = Math.min(CLAUSE_HORIZON, direction === 1 ? end - 1 - at : at - start);
    for (let distance = 1; distance <= reach; distance++) {
      const tag = words[places[at + distance * direction]! + LIKELIEST]!;
      if (tag === PUNCT) break;
      found |= Number(tag === VERB) | Number(tag === AUX) | Number(tag === PART) << 1;
    }
  }
  return found;
}
