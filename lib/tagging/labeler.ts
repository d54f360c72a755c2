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
import { LANG, TokenBatch } from "./token_batch.ts";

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

type Sentences = readonly (readonly string[])[];

interface WithLangs {
  tokens: readonly string[];
  langs: readonly Language[];
}

/** Labels tokenised sentences. No answer depends on an earlier sentence. */
export interface Labeler {
  /** The language of the sentence and of each token. */
  identify(tokens: readonly string[]): Identified;
  /** The part of speech of each token, given its language. */
  tag(tokens: readonly string[], langs: readonly Language[]): Tag[];
  /** Both of the above. */
  label(tokens: readonly string[]): Labeled;
  /** The same three for many sentences at once, which is far quicker. */
  identifyAll(sentences: Sentences): TokenBatch;
  tagAll(sentences: readonly WithLangs[]): TokenBatch;
  labelAll(sentences: Sentences): TokenBatch;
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

  function identifyAll(sentences: Sentences): TokenBatch {
    const batch = new TokenBatch(sentences, known);
    (identify ??= createIdentifier({ lexicon, models, known }).identifyBatch)(batch);
    return batch;
  }

  function tagAll(sentences: readonly WithLangs[]): TokenBatch {
    const batch = new TokenBatch(sentences.map(({ tokens }) => tokens), known);
    sentences.forEach(({ tokens, langs }, sentence) => {
      if (tokens.length === langs.length) return batch.setLangs(langs, sentence);
      throw new InputError(
        `Cannot tag ${tokens.length} tokens with ${langs.length} languages: expected one each`,
      );
    });
    tagger.tag(batch);
    return batch;
  }

  function labelAll(sentences: Sentences): TokenBatch {
    const batch = identifyAll(sentences);
    tagger.tag(batch);
    return batch;
  }

  return {
    identifyAll,
    tagAll,
    labelAll,
    identify(tokens): Identified {
      const batch = identifyAll([tokens]);
      return { language: batch.languageOf(0), langs: batch.langsOf(0) };
    },
    tag: (tokens, langs) => tagAll([{ tokens, langs }]).tagsOf(0),
    label(tokens): Labeled {
      const batch = labelAll([tokens]);
      return { language: batch.languageOf(0), langs: batch.langsOf(0), tags: batch.tagsOf(0) };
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
