import { isHandle, isHashtag, isLink, isWord } from "./shape.ts";
import { TAG } from "./tag_set.ts";

// Universal Dependencies tags the parts of a post by what they do (Liu and others, 2018): one that
// takes part in the sentence is tagged as a word, and one that only comes with it is X.

/** Whether a token may be a part of a post that the functions below treat specially. */
export function isPostPart(token: string): boolean {
  return isHandle(token) || isHashtag(token) || isLink(token);
}

/** The tokens, with each hashtag that has words on both sides written as a plain word. */
export function withInnerHashtagsAsWords(
  tokens: readonly string[],
  isFree: (token: string) => boolean,
): string[] {
  const first = tokens.findIndex((token) => token !== "RT" && isWord(token));
  const last = tokens.findLastIndex(isWord);
  return tokens.map((token, at) =>
    at > first && at < last && isHashtag(token) && isFree(token) ? token.slice(1) : token
  );
}

/** Tags `RT @name` as X, and links too if the text is a post. `isFree` says which may change. */
export function tagPostParts(
  tokens: readonly string[],
  tags: Uint8Array,
  { informal, isFree }: { informal: boolean; isFree: (token: string) => boolean },
): void {
  const isPost = informal || tokens.some((token) => isHandle(token) || isHashtag(token));
  const isRetweet = (at: number) =>
    /^rt$/i.test(tokens[at] ?? "") && isHandle(tokens[at + 1] ?? "");
  tokens.forEach((token, at) => {
    const aside = isRetweet(at) || isRetweet(at - 1) || (isPost && isLink(token));
    if (aside && isFree(token)) tags[at] = TAG.X;
  });
}
