import { LANG } from "../token_batch.ts";
import { isMixed, styleFeatures } from "./context.ts";
import { FeatureLists } from "./feature_lists.ts";
import { newScores, PAIRS, unpair } from "./pairs.ts";
import { STYLE } from "./styles.ts";
import { SCORED, type Vocabulary } from "./vocabulary.ts";
import { WEIGHT_SCALE } from "./weights.ts";
import { FIELD, type Passage } from "./word_records.ts";

const { EVERYDAY, SINGLISH } = SCORED;

/** Singlish has older conventions, which other informal English must not fall into. */
const SINGLISH_LEAD = 1.5 * WEIGHT_SCALE;
/** Divided by a sentence's length: one too short to tell from Indonesian is taken for Malay. */
const INDONESIAN_LEAD = 24 * WEIGHT_SCALE;

// Working space.
const lists = new FeatureLists();
const pairs = new Int32Array(PAIRS);
const scores = newScores();

/** A sentence's style, one of `STYLE`. */
export function guessStyle(vocabulary: Vocabulary, sentence: Passage, casing: number): number {
  const words = vocabulary.records.data, { places, start, end } = sentence;
  const lang = words[places[start]! + FIELD.LANG]!;
  for (let pair = 0; pair < PAIRS; pair++) pairs[pair] = 0;
  lists.add(styleFeatures(words, sentence, casing), 0);
  vocabulary.modelOf(lang).weights.addAll(pairs, lists);
  unpair(pairs, 0, scores);
  let everyday = scores[STYLE.everyday]! - scores[STYLE.treebank]!;
  let singlish = scores[STYLE.singlish]! - scores[STYLE.treebank]!;
  for (let at = start; at < end; at++) {
    everyday += words[places[at]! + EVERYDAY]!;
    singlish += words[places[at]! + SINGLISH]!;
  }
  const leansToSinglish = singlish > Math.max(0, everyday) + SINGLISH_LEAD;
  if (leansToSinglish && lang === LANG.en && !isMixed(words, sentence)) return STYLE.singlish;
  return everyday > (lang === LANG.ms ? -INDONESIAN_LEAD / (end - start) : 0)
    ? STYLE.everyday
    : STYLE.treebank;
}
