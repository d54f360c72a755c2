import { codeAt } from "../text/characters.ts";

/** Numbers a column's distinct values, and lists the number of each use. A `Map` is much slower. */
export class Dictionary {
  /** The distinct values, in the order met. */
  readonly values: (string | number)[] = [];
  /** A hash and a place in `values` + 1 in turn, with open addressing. */
  #slots = new Int32Array(64);
  #uses = new Int32Array(256);
  #count = 0;

  /** The place in `values` of each value that was added. */
  get uses(): Int32Array {
    return this.#uses.subarray(0, this.#count);
  }

  add(value: string | number): void {
    const hash = hashOf(value), slots = this.#slots, mask = slots.length - 1;
    let slot = hash << 1 & mask, known: number;
    while ((known = slots[slot + 1]!) !== 0) {
      if (slots[slot] === hash && this.values[known - 1] === value) break;
      slot = slot + 2 & mask;
    }
    if (this.#count === this.#uses.length) this.#growUses();
    this.#uses[this.#count++] = (known || this.#insert(value, hash, slot)) - 1;
  }

  #insert(value: string | number, hash: number, slot: number): number {
    const size = this.values.push(value);
    this.#slots[slot] = hash;
    this.#slots[slot + 1] = size;
    if (size * 4 > this.#slots.length) this.#growSlots();
    return size;
  }

  #growUses(): void {
    const old = this.#uses;
    this.#uses = new Int32Array(old.length * 4);
    this.#uses.set(old);
  }

  #growSlots(): void {
    const old = this.#slots;
    const slots = this.#slots = new Int32Array(old.length * 2), mask = slots.length - 1;
    for (let from = 0; from < old.length; from += 2) {
      if (old[from + 1] === 0) continue;
      let slot = old[from]! << 1 & mask;
      while (slots[slot + 1] !== 0) slot = slot + 2 & mask;
      slots[slot] = old[from]!;
      slots[slot + 1] = old[from + 1]!;
    }
  }
}

function hashOf(value: string | number): number {
  let hash = 0;
  if (typeof value === "number") hash = Math.imul(value, 0x9e3779b1);
  else {
    for (let at = 0, { length } = value; at < length; at++) {
      hash = Math.imul(hash + codeAt(value, at) | 0, 0x9e3779b1);
    }
  }
  return hash ^ hash >>> 15;
}
