import { classAt, SYMBOL } from "./characters.ts";
import { createSieve, wordSet } from "./word_set.ts";

/** Contractions that need no apostrophe to be recognised, cut as UD English cuts them. */
const FUSED = `
  do|nt does|nt did|nt is|nt are|nt was|nt were|nt have|nt has|nt had|nt could|nt would|nt should|nt
  must|nt need|nt ca|nt wo|nt ai|nt i|m i|ve you|re you|ve you|ll they|re they|ve they|ll we|ve he|s
  she|s that|s what|s there|s can|not gon|na wan|na got|ta`.trim().split(/\s+/);

const FUSED_CUTS = new Map(FUSED.map((form) => [form.replace("|", ""), form.indexOf("|")]));
const mayBeFused = createSieve(FUSED_CUTS.keys());

/** The characters that people type for an apostrophe. */
export const APOSTROPHES = "'’‘`´";

const CLITIC = new RegExp(`(?:n[${APOSTROPHES}]t|[${APOSTROPHES}](?:s|m|d|re|ve|ll))$`, "i");
const ODD_APOSTROPHE = new RegExp(`[${APOSTROPHES.slice(1)}]`);

/** Where to cut a contraction that has no apostrophe (`dont`, `cannot`), or 0 for any other word. */
export function fusedCut(word: string): number {
  return mayBeFused(word) && word !== "IM" ? FUSED_CUTS.get(word.toLowerCase()) ?? 0 : 0;
}

/** Whether a sign, such as an apostrophe, stands before a word's last letter or two. */
export function mayEndInClitic(word: string): boolean {
  return ((classAt(word, word.length - 2) | classAt(word, word.length - 3)) & SYMBOL) !== 0;
}

/** Cuts the clitics off a word with an apostrophe: `shouldn't've` gives `should`, `n't`, `'ve`. */
export function splitClitics(word: string): string[] {
  const pieces = [word];
  while (pieces.length <= 2) {
    const stem = pieces[0]!;
    const length = CLITIC.exec(stem.slice(-3))?.[0].length ?? stem.length;
    if (length === stem.length) break;
    pieces.splice(0, 1, stem.slice(0, -length), stem.slice(-length));
  }
  return pieces;
}

const FULL_FORMS = new Map([
  ["n't", "not"],
  ["'m", "am"],
  ["'re", "are"],
  ["'ve", "have"],
  ["'ll", "will"],
]);

const NEGATED_STEMS = new Map([["ca", "can"], ["wo", "will"], ["sha", "shall"]]);

/** After these, `'s` is a verb and never a possessive. */
const SUBJECTS = wordSet("it he she that there here what who where when why how this");
const PLURAL_SUBJECTS = wordSet("you u we they these those");

/** What follows a verb but never a possessive. */
const PREDICATE_STARTS = wordSet(`
  a an the not been got gonna gon going so too also already always just still really in on at my
  your our their his her`);

const ADVERBS = wordSet("not never already just always also only ever really since long actually");

/** Participles that are seldom passive or adjectives: `it's been`, but not `it's broken`. */
const PERFECT_PARTICIPLES = wordSet("been got gotten had become happened arrived changed seen");

/** Participles that are active when an object follows: `he's made a mistake`. */
const PARTICIPLE =
  /^(?:\w{2,}[^e]ed|done|gone|made|taken|given|left|lost|found|bought|paid|said|told|known|written|heard|won|sent|brought|thought|met|kept|spent|eaten|forgotten)$/;
const OBJECT_STARTS = wordSet("a an the me him us them it my your his her our their some this");
const NAMING_PARTICIPLES = wordSet("called named considered");

/** Whether a token, spelled as a word, could be part of a contraction. It errs towards yes. */
export const mayBeContracted: (word: string) => boolean = createSieve(
  wordSet("n't 's 'd 'm 're 've 'll nt s m re ve ll na ta ca wo sha ai gon wan"),
);

/** The full word for the token at an index, or `undefined` for a possessive `'s`. */
export function expandContraction(tokens: readonly string[], at: number): string | undefined {
  const word = spellAsWord(tokens[at]);
  const previous = spellAsWord(tokens[at - 1]);
  const next = spellAsWord(tokens[at + 1]);
  if (next === "n't" || next === "nt") {
    if (word === "ai") {
      return previous === "i" ? "am" : PLURAL_SUBJECTS.has(previous) ? "are" : "is";
    }
    if (NEGATED_STEMS.has(word)) return NEGATED_STEMS.get(word);
  }
  if (next === "na" && word === "gon") return "going";
  if (next === "na" && word === "wan") return "want";

  // Without its apostrophe a clitic counts only after its own stem: `nt` is also Malay for *nanti*.
  const isBare = FUSED_CUTS.get(previous + word) === previous.length;
  if (isBare && (word === "na" || word === "ta")) return "to";
  const clitic = !isBare ? word : word === "nt" ? "n't" : `'${word}`;
  if (clitic === "'s") return expandS(tokens, at);
  if (clitic === "'d") {
    const verb = spellAsWord(tokens[verbAfter(tokens, at)]);
    const isPerfect = verb === "better" || PERFECT_PARTICIPLES.has(verb) || PARTICIPLE.test(verb);
    return isPerfect ? "had" : "would";
  }
  return FULL_FORMS.get(clitic) ?? word;
}

function expandS(tokens: readonly string[], at: number): string | undefined {
  const previous = spellAsWord(tokens[at - 1]);
  if (previous === "let") return "us";
  if (!SUBJECTS.has(previous) && !PREDICATE_STARTS.has(spellAsWord(tokens[at + 1]))) {
    return undefined;
  }
  const verbAt = verbAfter(tokens, at);
  const verb = spellAsWord(tokens[verbAt]);
  const takesObject = PARTICIPLE.test(verb) && !NAMING_PARTICIPLES.has(verb) &&
    OBJECT_STARTS.has(spellAsWord(tokens[verbAt + 1]));
  return takesObject || PERFECT_PARTICIPLES.has(verb) ? "has" : "is";
}

function verbAfter(tokens: readonly string[], at: number): number {
  return ADVERBS.has(spellAsWord(tokens[at + 1])) ? at + 2 : at + 1;
}

/** A token in lower case and with a straight apostrophe, so that `O’Clock` is `o'clock`. */
export function spellAsWord(token = ""): string {
  const lower = token.toLowerCase();
  return ODD_APOSTROPHE.test(lower) ? lower.split(ODD_APOSTROPHE).join("'") : lower;
}
