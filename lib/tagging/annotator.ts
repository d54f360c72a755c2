import { type CleanOptions, cleanText } from "../text/clean.ts";
import type { Kind } from "../text/kind.ts";
import { splitSentences } from "../text/sentences.ts";
import { createTokenizer } from "../text/tokenize.ts";
import { createLabeler } from "./labeler.ts";
import type { Language, LexiconEntry, Tag, TaggedLanguage } from "./labels.ts";

/** How text is cleaned, cut and labelled. */
export interface AnnotatorOptions {
  /** Cleaning rules to switch off or on, such as `{ hashtags: false }`. */
  rules?: CleanOptions["rules"];
  /** Chinese words to keep whole: each a word, or a `word frequency tag` line as in jieba. */
  dictionary?: readonly string[];
  /** Words whose language or tag overrules the models. */
  lexicon?: readonly LexiconEntry[];
  /** The language of every word. Default: identified in context. */
  lang?: TaggedLanguage;
  /** A folder of retrained models, which overrule the shipped ones. */
  models?: string;
}

/** A sentence with the language and part of speech of each token. */
export interface AnnotatedSentence {
  /** The cleaned sentence. */
  text: string;
  /** The language of most of its words. */
  language: Language;
  /** Its tokens as written. */
  tokens: string[];
  /** The language of each token. */
  langs: Language[];
  /** The part of speech of each token. */
  tags: Tag[];
}

/**
 * Cleans, splits, tokenises, identifies and tags documents, and gives the sentences of each. It is
 * fastest on a few hundred comments at a time, since each step then stays in the processor's cache.
 */
export function createAnnotator(
  { rules, dictionary, lexicon, lang, models }: AnnotatorOptions = {},
): (documents: readonly { text: string; kind?: Kind }[]) => AnnotatedSentence[][] {
  const tokenize = createTokenizer({ dictionary });
  const labeler = createLabeler({ lang, lexicon, models });
  return (documents) => {
    const split = documents
      .map(({ text, kind }) => cleanText(text, { kind, rules }))
      .map((text) => splitSentences(text));
    const texts = split.flat(), tokens = texts.map(tokenize);
    const batch = labeler.labelAll(tokens);
    const sentences = texts.map((text, at): AnnotatedSentence => ({
      text,
      language: batch.languageOf(at),
      tokens: tokens[at]!,
      langs: batch.langsOf(at),
      tags: batch.tagsOf(at),
    }));
    let taken = 0;
    return split.map(({ length }) => sentences.slice(taken, taken += length));
  };
}
