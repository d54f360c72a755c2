import { InputError } from "../../errors.ts";
import { toSimplified } from "../../text/script.ts";
import type { TokenIds } from "../../text/token_ids.ts";
import { knownTokens } from "../known_tokens.ts";
import { type Language, type LexiconEntry, type TaggedLanguage, TAGS } from "../labels.ts";
import { LANG, TokenBatch } from "../token_batch.ts";
import { Decoder, MAX_TOKENS, type Piece } from "./decoder.ts";
import { hostsOf } from "./hosts.ts";
import type { TaggerModel } from "./model.ts";
import { tagPostParts, withInnerHashtagsAsWords } from "./posts.ts";
import { shapeOf, tagByLook, tagOfMark } from "./shape.ts";
import { STYLE } from "./styles.ts";
import { NO_TAG, TAG } from "./tag_set.ts";
import { SCORED, Vocabulary } from "./vocabulary.ts";
import type { Passage } from "./word_records.ts";

/** Tags sentences in any mix of languages with one linear-chain model, stored by language. */
export class Tagger {
  readonly #ownTags = new Map<string, number>();
  readonly #vocabulary: Vocabulary;
  readonly #decoder: Decoder;

  /** `load` is called when a language is first met. */
  constructor(
    load: (lang: TaggedLanguage) => TaggerModel,
    lexicon: readonly LexiconEntry[] = [],
    private readonly known: TokenIds = knownTokens(),
  ) {
    this.#vocabulary = new Vocabulary(load, this.#ownTag, known);
    this.#decoder = new Decoder(this.#vocabulary);
    for (const { form, tag } of lexicon) {
      if (tag === undefined) continue;
      if (!TAGS.includes(tag)) {
        throw new InputError(
          `Cannot give "${form}" the tag "${tag}": expected one of ${TAGS.join(", ")}`,
        );
      }
      this.#ownTags.set(lexiconKey(form), TAG[tag]);
    }
  }

  /** Sets the tags of a batch, which has its languages. */
  tag(batch: TokenBatch): void {
    const { sentences, starts, tokens, langs, tags } = batch;
    const { hosts, posts } = this.#decode(batch);
    for (let at = 0; at < tokens.length; at++) {
      // A foreign name is still a name; any other foreign word is X.
      const isForeign = langs[at] === LANG.other && tags[at] !== TAG.PROPN;
      if (isForeign || hosts[at] === LANG.und) tags[at] = this.#tagWithoutModel(tokens[at]!);
    }
    for (const [sentence, last] of posts) {
      const rules = { informal: last?.style === STYLE.everyday, isFree: this.#isFree };
      tagPostParts(sentences[sentence]!, tags.subarray(starts[sentence]), rules);
    }
  }

  /** The style, one of `STYLE`, in which `tag` would read the sentence. */
  styleOf(tokens: readonly string[], langs: readonly Language[]): number {
    const batch = new TokenBatch([tokens], this.known);
    batch.setLangs(langs, 0);
    const hosts = hostsOf(batch);
    if (tokens.length === 0 || hosts[0] === LANG.und) return STYLE.treebank;
    const places = this.#vocabulary.placesOf(tokens, batch.ids, hosts);
    const piece = { places, start: 0, end: Math.min(tokens.length, MAX_TOKENS), style: 0 };
    this.#decoder.decode([piece], batch);
    return piece.style;
  }

  /** Tags what the models can. Gives the sentences that may be posts, each with its last piece. */
  #decode(batch: TokenBatch): { hosts: Uint8Array; posts: Map<number, Piece | undefined> } {
    const { sentences, starts, tags } = batch;
    const hosts = hostsOf(batch);
    const places = this.#vocabulary.placesOf(batch.tokens, batch.ids, hosts);
    const pieces: Piece[] = [], posts = new Map<number, Piece | undefined>();
    let { tokens, ids } = batch;
    for (let sentence = 0; sentence < sentences.length; sentence++) {
      const start = starts[sentence]!, end = starts[sentence + 1]!;
      if (start === end || hosts[start] === LANG.und) {
        posts.set(sentence, undefined);
        continue;
      }
      for (let at = start; at < end; at += MAX_TOKENS) {
        pieces.push({ places, start: at, end: Math.min(at + MAX_TOKENS, end), style: 0 });
      }
      if (!this.#hasPostPart({ places, start, end })) continue;
      posts.set(sentence, pieces.at(-1));
      if (tokens === batch.tokens) [tokens, ids] = [tokens.slice(), ids.slice()];
      withInnerHashtagsAsWords(sentences[sentence]!, this.#isFree).forEach((token, index) => {
        const at = start + index;
        if (token === tokens[at]) return;
        [tokens[at], ids[at]] = [token, this.known.furtherId(token)];
        places[at] = this.#vocabulary.placeOf(token, ids[at]!, hosts[at]!);
      });
    }
    this.#decoder.decode(pieces, { tokens, ids, tags });
    return { hosts, posts };
  }

  #hasPostPart({ places, start, end }: Passage): boolean {
    const words = this.#vocabulary.records.data;
    for (let at = start; at < end; at++) if (words[places[at]! + SCORED.POST_PART]) return true;
    return false;
  }

  readonly #ownTag = (token: string): number | undefined =>
    this.#ownTags.size === 0 ? undefined : this.#ownTags.get(lexiconKey(token));

  readonly #isFree = (token: string): boolean => this.#ownTag(token) === undefined;

  #tagWithoutModel(token: string): number {
    const shape = shapeOf(token);
    const tag = this.#ownTag(token) ?? tagByLook(token, shape);
    return tag !== NO_TAG ? tag : shape.hasLetter ? TAG.X : tagOfMark(token);
  }
}

function lexiconKey(form: string): string {
  return toSimplified(form).toLowerCase();
}
