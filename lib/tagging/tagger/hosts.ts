import type { Language, TaggedLanguage } from "../labels.ts";
import { LANG, type TokenBatch } from "../token_batch.ts";

export function isTagged(lang: Language | null | undefined): lang is TaggedLanguage {
  return lang === "en" || lang === "ms" || lang === "zh";
}

/**
 * The language whose tagger takes each token: its own, or for punctuation, numbers and foreign
 * words, that of the word before (at the start, the word after). Empty if no word has a tagger.
 */
export function hostLanguages(langs: readonly (Language | null)[]): TaggedLanguage[] {
  let host = langs.find(isTagged);
  if (host === undefined) return [];
  const hosts: TaggedLanguage[] = [];
  for (const lang of langs) hosts.push(host = isTagged(lang) ? lang : host);
  return hosts;
}

/** The same for a batch, as in `LANG`. In a sentence where no word has a tagger, all are `und`. */
export function hostsOf({ starts, langs }: TokenBatch): Uint8Array {
  const hosts = new Uint8Array(langs.length);
  for (let sentence = 1; sentence < starts.length; sentence++) {
    const start = starts[sentence - 1]!, end = starts[sentence]!;
    let first = start;
    while (first < end && langs[first]! > LANG.zh) first++;
    let host = first < end ? langs[first]! : LANG.und;
    for (let at = start; at < end; at++) {
      hosts[at] = host = langs[at]! > LANG.zh ? host : langs[at]!;
    }
  }
  return hosts;
}
