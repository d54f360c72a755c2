import type { TokenIds } from "../../text/token_ids.ts";
import { knownTokens } from "../known_tokens.ts";
import type { Language, LexiconEntry } from "../labels.ts";
import { LANG, TokenBatch } from "../token_batch.ts";
import { DOUBTFUL, isForeign } from "./foreign.ts";
import { loadModel } from "./model.ts";
import { createReader, latinWord } from "./reading.ts";
import { LATIN, ReadingCache } from "./reading_cache.ts";
import { isJapanese, wordsIn } from "./script.ts";
import { decodeMalay } from "./sequence.ts";

/** The language of a sentence, and of each of its tokens. */
export interface Identified {
  language: Language;
  langs: Language[];
}

/** Tells the languages of a sentence. No answer depends on an earlier sentence. */
export interface Identifier {
  identify(tokens: readonly string[]): Identified;
  /** Sets the languages of a batch, whose ids must be from the `known` option. */
  identifyBatch(batch: TokenBatch): void;
}

/** Options for `createIdentifier`. */
export interface IdentifierOptions {
  /** Words whose language overrules the model. Default: none. */
  lexicon?: readonly LexiconEntry[];
  /** A folder whose model overrules the shipped one. Default: none. */
  models?: string;
  /** The ids to remember tokens by. Default: ids of its own. */
  known?: TokenIds;
}

/**
 * Makes an identifier of English, Malay and Chinese, word by word and in context.
 *
 * ```ts
 * import { createIdentifier } from "./identifier.ts";
 *
 * createIdentifier().identify(["I", "think", "这个", "sedap"]).langs; // en en zh ms
 * ```
 */
export function createIdentifier(
  { lexicon = [], models, known = knownTokens() }: IdentifierOptions = {},
): Identifier {
  const model = loadModel(models);
  const fixed = new Map<string, Language>();
  for (const { form, lang } of lexicon) if (lang) fixed.set(form.toLowerCase(), lang);
  const readings = new ReadingCache(createReader(model, fixed), known);
  const otherUnlessFixed = (token: string): number =>
    LANG[fixed.get(token.toLowerCase()) ?? "other"];

  function isInAnotherLanguage(tokens: readonly string[], places: readonly number[]): boolean {
    const words = places.map((place, word) => latinWord(model, tokens[place]!, word === 0));
    return isForeign(model, words.filter(({ token }) => !fixed.has(token.toLowerCase())));
  }

  function identifySentence(batch: TokenBatch, sentence: number): void {
    const { tokens, ids, langs, starts } = batch;
    const start = starts[sentence]!, end = starts[sentence + 1]!;
    // The words in Latin letters, which start as English.
    const places: number[] = [];
    let chinese = 0, hasOther = false, mayBeMalay = false, foreignCeiling = 0;
    for (let place = start; place < end; place++) {
      const lang = langs[place];
      if (lang === LATIN) {
        const opening = places.length === 0;
        mayBeMalay ||= readings.lean(ids[place]!, opening) > 0;
        foreignCeiling += readings.ceiling(ids[place]!, opening);
        langs[place] = LANG.en;
        places.push(place);
      } else if (lang === LANG.zh) chinese++;
      else if (lang === LANG.other) hasOther = true;
    }

    if (chinese > 0 && hasOther && isJapanese(batch.sentences[sentence]!)) {
      for (let place = start; place < end; place++) {
        if (langs[place] === LANG.zh) langs[place] = otherUnlessFixed(tokens[place]!);
      }
    }
    // Nearly every sentence would fall short even if each word could pick its own language.
    const doubtful = foreignCeiling >= DOUBTFUL && places.length > chinese;
    if (doubtful && isInAnotherLanguage(tokens, places)) {
      for (const place of places) langs[place] = otherUnlessFixed(tokens[place]!);
    } else if (mayBeMalay) {
      const malay = decodeMalay((word) => readings.lean(ids[places[word]!]!, word === 0), places);
      for (let word = 0; word < places.length; word++) {
        if (malay[word]) langs[places[word]!] = LANG.ms;
      }
    }
    batch.languages[sentence] = commonestLanguage(batch, start, end);
  }

  function identifyBatch(batch: TokenBatch): void {
    readings.prepare(batch);
    for (let sentence = 0; sentence < batch.sentences.length; sentence++) {
      identifySentence(batch, sentence);
    }
  }

  return {
    identifyBatch,
    identify(tokens): Identified {
      const batch = new TokenBatch([tokens], known);
      identifyBatch(batch);
      return { language: batch.languageOf(0), langs: batch.langsOf(0) };
    },
  };
}

/** The language of most words. English is the usual guest, so it loses a tie. */
function commonestLanguage({ tokens, langs }: TokenBatch, start: number, end: number): number {
  let en = 0, ms = 0, zh = 0, other = 0;
  for (let place = start; place < end; place++) {
    const lang = langs[place];
    if (lang === LANG.en) en++;
    else if (lang === LANG.ms) ms++;
    else if (lang === LANG.zh) zh++;
    else if (lang === LANG.other) other += wordsIn(tokens[place]!);
  }
  const most = Math.max(en, ms, zh, other);
  if (most === 0) return LANG.und;
  return zh === most ? LANG.zh : ms === most ? LANG.ms : en === most ? LANG.en : LANG.other;
}
