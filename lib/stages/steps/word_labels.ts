import type { CodedLists } from "../../parquet/row_batch.ts";
import { LANGUAGES, TAGS } from "../../tagging/labels.ts";
import { LANG, type TokenBatch } from "../../tagging/token_batch.ts";
import { jiebaTag } from "../../text/jieba.ts";
import { hasHan } from "../../text/script.ts";
import { atWords, type WordPlaces } from "./word_places.ts";

/** The lists that identifying adds to sentences. */
export function languageColumns(
  { starts, langs }: TokenBatch,
  words: WordPlaces,
): Record<"langs" | "word_langs", CodedLists> {
  return {
    langs: labelLists(starts, langs, LANGUAGES),
    word_langs: labelLists(words.starts, atWords(langs, words), LANGUAGES),
  };
}

/** The lists that tagging adds to sentences. */
export function tagColumns(
  batch: TokenBatch,
  words: WordPlaces,
  sentences: readonly { text: string }[],
): Record<"tags" | "word_tags" | "chinese_tags", CodedLists> {
  return {
    tags: labelLists(batch.starts, batch.tags, TAGS),
    word_tags: labelLists(words.starts, atWords(batch.tags, words), TAGS),
    chinese_tags: jiebaTags(batch, words, sentences),
  };
}

function labelLists(
  starts: readonly number[],
  codes: Uint8Array | Int32Array,
  labels: readonly string[],
): CodedLists {
  return { starts, codes, codebook: labels, valueAt: (item) => labels[codes[item]!]! };
}

function jiebaTags(
  batch: TokenBatch,
  words: WordPlaces,
  sentences: readonly { text: string }[],
): CodedLists {
  const starts = [0], places: number[] = [];
  const nulls = sentences.map(({ text }, sentence) => {
    const hasChinese = batch.holds(LANG.zh, sentence) && hasHan(text);
    const end = hasChinese ? words.starts[sentence + 1]! : 0;
    for (let word = words.starts[sentence]!; word < end; word++) places.push(words.places[word]!);
    starts.push(places.length);
    return !hasChinese;
  });
  const codes = atWords(batch.ids, { starts, places });
  const valueAt = (item: number): string => jiebaTag(batch.tokens[places[item]!]!);
  return { starts, nulls, codes, codebook: batch.idEdition, valueAt };
}
