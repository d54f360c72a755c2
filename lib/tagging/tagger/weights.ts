import type { FeatureLists } from "./feature_lists.ts";
import { FixedTable } from "./fixed_table.ts";
import { PAIRS } from "./pairs.ts";

/** Weights are stored as whole multiples of 1 / `WEIGHT_SCALE`. */
export const WEIGHT_SCALE = 32;

/** More features than any token has in one list. */
const MAX_FEATURES = 256;

// An entry is 16 bits: a signed weight above the number of the label that it speaks for.
const LABEL_BITS = 5;
const LABEL_MASK = (1 << LABEL_BITS) - 1;
const MAX_WEIGHT = 1023;

/** Weights as a model file holds them: each feature owns the next `sizes[i]` entries. */
export interface PackedWeights {
  features: Int32Array;
  sizes: Uint8Array;
  entries: Int16Array;
}

/** One entry of `PackedWeights`. */
export function packEntry(label: number, weight: number): number {
  const scaled = Math.max(-MAX_WEIGHT, Math.min(MAX_WEIGHT, Math.round(weight * WEIGHT_SCALE)));
  return scaled << LABEL_BITS | label;
}

/** The most entries that fit in one integer. */
const MOST_INLINE = 2;
/** Stands in an integer for a label, and says that its other bits are the start of a row. */
const ROW_MARK = LABEL_MASK;

// Working space.
const rowStarts = new Int32Array(MAX_FEATURES);
const inline = new Int32Array(MAX_FEATURES);

/**
 * The weights of a linear model. Summing them is mostly waiting for memory, so they are laid out to
 * touch little of it. Most features are rare and have an entry or two, which lie beside their key.
 * The rest have dense rows, with the fullest, which are the commonest, side by side.
 */
export class Weights {
  readonly #table: FixedTable;
  readonly #rows: Int32Array;

  constructor({ features, sizes, entries }: PackedWeights) {
    // Where the next row of each size goes.
    const starts = new Int32Array(ROW_MARK + 1);
    for (let row = 0; row < sizes.length; row++) starts[sizes[row]!]! += PAIRS;
    let length = 0;
    for (let size = ROW_MARK; size > MOST_INLINE; size--) {
      [starts[size], length] = [length, length + starts[size]!];
    }
    const rows = this.#rows = new Int32Array(length);
    const values = new Int32Array(features.length);
    for (let row = 0, at = 0; row < features.length; at += sizes[row++]!) {
      const size = sizes[row]!;
      let value = 0;
      for (let entry = at; entry < at + size; entry++) {
        if (size <= MOST_INLINE) value = value << 16 | entries[entry]! & 0xffff;
        else addEntry(rows, starts[size]!, entries[entry]!);
      }
      if (size > MOST_INLINE) value = starts[size]! << LABEL_BITS | ROW_MARK;
      starts[size]! += PAIRS;
      values[row] = value;
    }
    this.#table = new FixedTable(features, values);
  }

  /** Adds the weights of each list to the pairs at its offset, and clears the lists. */
  addAll(pairs: Int32Array, lists: FeatureLists): void {
    const { features, ends, offsets, listCount } = lists;
    this.#table.getAll(features, lists.featureCount);
    for (let list = 0, at = 0; list < listCount; list++) {
      // Sorted into two kinds by arithmetic, since a processor cannot guess which comes next.
      let rowCount = 0, inlineCount = 0;
      for (const end = ends[list]!; at < end; at++) {
        const value = features[at]!;
        const isRow = (value & LABEL_MASK) + 1 >> LABEL_BITS;
        rowStarts[rowCount] = value >>> LABEL_BITS;
        inline[inlineCount] = value;
        rowCount = rowCount + isRow | 0;
        inlineCount = inlineCount + ((value | ~value + 1) >>> 31) - isRow | 0;
      }
      const offset = offsets[list]!;
      this.#addRows(pairs, offset, rowCount);
      for (let entry = 0; entry < inlineCount; entry++) {
        addEntry(pairs, offset, inline[entry]! << 16 >> 16);
        addEntry(pairs, offset, inline[entry]! >> 16);
      }
    }
    lists.clear();
  }

  #addRows(pairs: Int32Array, offset: number, count: number): void {
    const rows = this.#rows;
    // Spelled out, so that the sums stay in registers.
    let a = 0, b = 0, c = 0, d = 0, e = 0, f = 0, g = 0, h = 0, i = 0;
    for (let at = 0; at < count; at++) {
      // The mask shows the compiler that no sum with it can overflow.
      const start = rowStarts[at]! & 0x7ffffff;
      a = a + rows[start]! | 0;
      b = b + rows[start + 1]! | 0;
      c = c + rows[start + 2]! | 0;
      d = d + rows[start + 3]! | 0;
      e = e + rows[start + 4]! | 0;
      f = f + rows[start + 5]! | 0;
      g = g + rows[start + 6]! | 0;
      h = h + rows[start + 7]! | 0;
      i = i + rows[start + 8]! | 0;
    }
    pairs[offset]! += a;
    pairs[offset + 1]! += b;
    pairs[offset + 2]! += c;
    pairs[offset + 3]! += d;
    pairs[offset + 4]! += e;
    pairs[offset + 5]! += f;
    pairs[offset + 6]! += g;
    pairs[offset + 7]! += h;
    pairs[offset + 8]! += i;
  }
}

function addEntry(pairs: Int32Array, offset: number, entry: number): void {
  const label = entry & LABEL_MASK;
  pairs[offset + (label >> 1) | 0]! += entry >> LABEL_BITS << (label << 4 & 16);
}

/** What `packEntry` packed. */
export function unpackEntry(entry: number): { label: number; weight: number } {
  return { label: entry & LABEL_MASK, weight: (entry >> LABEL_BITS) / WEIGHT_SCALE };
}
