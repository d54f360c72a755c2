/** The costs of moving between the main language of a sentence and its guest. */
interface Switching {
  /** 1 if the main language is Malay, and -1 if it is English. */
  towardsMain: number;
  /** A guest word at the start, or after punctuation. */
  open: number;
  enter: number;
  stay: number;
  leave: number;
}

// Malay takes in single English words far more readily than English takes in Malay ones.
const IN_MALAY: Switching = { towardsMain: 1, open: 1.8, enter: 2.2, stay: 0.7, leave: 0.6 };
const IN_ENGLISH: Switching = { towardsMain: -1, open: 3.2, enter: 4.2, stay: 0.7, leave: 0.6 };
/** A sentence of names and shared words alone is English. */
const ENGLISH_FIRST = 0.4;

/**
 * Chooses English or Malay for each word of a sentence, by Viterbi's algorithm, once with each
 * language as the main one. `leanOf` gives each word's log odds for Malay, and `places` are their
 * places among the tokens. Gives true for Malay.
 */
export function decodeMalay(
  leanOf: (word: number) => number,
  places: readonly number[],
): boolean[] {
  const inMalay = cheapestPath(leanOf, places, IN_MALAY);
  const inEnglish = cheapestPath(leanOf, places, IN_ENGLISH);
  const mainIsMalay = inMalay.cost + ENGLISH_FIRST < inEnglish.cost;
  const { cameFromGuest, endsInGuest } = mainIsMalay ? inMalay : inEnglish;
  const malay = new Array<boolean>(places.length);
  for (let index = places.length - 1, inGuest = endsInGuest; index >= 0; index--) {
    malay[index] = inGuest !== mainIsMalay;
    inGuest = (cameFromGuest[index]! & (inGuest ? 2 : 1)) !== 0;
  }
  return malay;
}

interface Path {
  cost: number;
  /** Bit 0: the best way to a main word came from a guest. Bit 1: the same for a guest word. */
  cameFromGuest: number[];
  endsInGuest: boolean;
}

function cheapestPath(
  leanOf: (word: number) => number,
  places: readonly number[],
  { towardsMain, open, enter, stay, leave }: Switching,
): Path {
  const cameFromGuest = new Array<number>(places.length);
  let main = 0, guest = Infinity;
  for (let index = 0; index < places.length; index++) {
    const half = leanOf(index) * towardsMain / 2;
    const afterBreak = index === 0 || places[index]! > places[index - 1]! + 1;
    const leaving = guest + (afterBreak ? leave / 2 : leave);
    const entering = main + (afterBreak ? open : enter);
    const staying = guest + (afterBreak ? stay * 1.5 : stay);
    cameFromGuest[index] = (leaving < main ? 1 : 0) | (staying < entering ? 2 : 0);
    main = Math.min(main, leaving) - half;
    guest = Math.min(entering, staying) + half;
  }
  return { cost: Math.min(main, guest), cameFromGuest, endsInGuest: guest < main };
}
