import { InputError } from "../errors.ts";
import { knownTokens } from "./known_tokens.ts";
import {
  type Language,
  type LexiconEntry,
  type Tag,
  TAGGED_LANGUAGES,
  type TaggedLanguage,
} from "./labels.ts";
import { createIdentifier, type Identified } from "./language/identifier.ts";
import { checkModelsFolder } from "./model_file.ts";
import { readTagger } from "./tagger/model.ts";
import { isWord } from "./tagger/shape.ts";
import { Tagger } from "./tagger/tagger.ts";
import { batchesOf, LANG, TokenBatch } from "./token_batch.ts";

/** Options for `createLabeler`. */
export interface LabelerOptions {
  /** The language of every word. Default: each word's is identified. */
  lang?: TaggedLanguage;
  /** Words whose language or tag overrules the models. Default: none. */
  lexicon?: readonly LexiconEntry[];
  /** A folder from `deno task train`, whose models overrule the shipped ones. Default: none. */
  models?: string;
}

/** A sentence's language, with the language and part of speech of each token. */
export interface Labeled extends Identified {
  tags: Tag[];
}

/** Labels tokenised sentences. No answer depends on an earlier sentence. */
export interface Labeler {
  /** The language of the sentence and of each token. */
  identify(tokens: readonly string[]): Identified;
  /** The part of speech of each token, given its language. */
  tag(tokens: readonly string[], langs: readonly Language[]): Tag[];
  /** Both of the above. */
  label(tokens: readonly string[]): Labeled;
  /** The same for many sentences, which is far quicker. Use each batch before asking for the next. */
  labelAll(sentences: readonly (readonly string[])[]): Generator<TokenBatch>;
}

/**
 * Makes a labeler of languages and parts of speech. Each model loads when it is first needed.
 *
 * ```ts
 * import { createLabeler } from "./labeler.ts";
 *
 * const { langs, tags } = createLabeler().label(["barang", "sangat", "nice"]);
 * // langs: ms ms en; tags: NOUN ADV ADJ
 * ```
 */
export function createLabeler({ lang, lexicon = [], models }: LabelerOptions = {}): Labeler {
  if (lang !== undefined && !TAGGED_LANGUAGES.includes(lang)) {
    throw new InputError(
      `Cannot fix the language as "${lang}": expected one of ${TAGGED_LANGUAGES.join(", ")}`,
    );
  }
  if (models !== undefined) checkModelsFolder(models);
  const known = knownTokens();
  const tagger = new Tagger((needed) => readTagger(needed, models), lexicon, known);
  let identify = lang && fixedIdentifier(lang, lexicon);
  const identified = (batch: TokenBatch): TokenBatch => {
    (identify ??= createIdentifier({ lexicon, models, known }).identifyBatch)(batch);
    return batch;
  };
  return {
    identify(tokens): Identified {
      const batch = identified(new TokenBatch([tokens], known));
      return { language: batch.languageOf(0), langs: batch.langsOf(0) };
    },
    tag(tokens, langs): Tag[] {
      if (tokens.length !== langs.length) {
        throw new InputError(
          `Cannot tag ${tokens.length} tokens with ${langs.length} languages: expected one each`,
        );
      }
      const batch = new TokenBatch([tokens], known);
      batch.setLangs(langs, 0);
      tagger.tag(batch);
      return batch.tagsOf(0);
    },
    label(tokens): Labeled {
      const batch = identified(new TokenBatch([tokens], known));
      tagger.tag(batch);
      return { language: batch.languageOf(0), langs: batch.langsOf(0), tags: batch.tagsOf(0) };
    },
    *labelAll(sentences): Generator<TokenBatch> {
      for (const batch of batchesOf(sentences, known)) {
        tagger.tag(identified(batch));
        yield batch;
      }
    },
  };
}

/** Gives every word the language `lang`, unless the lexicon gives it another. */
function fixedIdentifier(
  lang: TaggedLanguage,
  lexicon: readonly LexiconEntry[],
): (batch: TokenBatch) => void {
  const own = new Map<string, Language>();
  for (const entry of lexicon) if (entry.lang) own.set(entry.form.toLowerCase(), entry.lang);
  return (batch) =>
    batch.sentences.forEach((tokens, sentence) => {
      const langs = tokens.map((token): Language =>
        (own.size > 0 ? own.get(token.toLowerCase()) : undefined) ?? (isWord(token) ? lang : "und")
      );
      batch.setLangs(langs, sentence);
      batch.languages[sentence] = LANG[langs.some((each) => each !== "und") ? lang : "und"];
    });
}
