/** A map from hashes to integers in one typed array. A missing key has the value 0. */
export class IntTable {
  /** Keys and values in turn, with open addressing. */
  #slots: Int32Array;
  #size = 0;

  /** Makes a table with room for `expected` keys; it grows if there are more. */
  constructor(expected = 8) {
    this.#slots = new Int32Array(2 ** Math.ceil(Math.log2(Math.max(expected, 8) * 4)));
  }

  /** The table with these keys and values. */
  static from(keys: Int32Array, values: Int32Array): IntTable {
    const table = new IntTable(keys.length);
    for (let index = 0; index < keys.length; index++) table.set(keys[index]!, values[index]!);
    return table;
  }

  copy(): IntTable {
    const table = new IntTable();
    table.#slots = this.#slots.slice();
    table.#size = this.#size;
    return table;
  }

  get(key: number): number {
    return this.#slots[this.#find(key) + 1]!;
  }

  /** Stores `value`, unless it is 0. */
  set(key: number, value: number): void {
    if (value === 0) return;
    const slot = this.#find(key);
    if (this.#slots[slot + 1] === 0) this.#size++;
    this.#slots[slot] = key;
    this.#slots[slot + 1] = value;
    if (this.#size * 4 > this.#slots.length) this.#grow();
  }

  /** The keys in rising order, and their values. */
  entries(): { keys: Int32Array; values: Int32Array } {
    const keys = new Int32Array(this.#size);
    for (let slot = 0, count = 0; slot < this.#slots.length; slot += 2) {
      if (this.#slots[slot + 1] !== 0) keys[count++] = this.#slots[slot]!;
    }
    keys.sort();
    return { keys, values: keys.map((key) => this.get(key)) };
  }

  #find(key: number): number {
    const slots = this.#slots;
    const mask = slots.length - 1;
    let slot = (key << 1) & mask;
    while (slots[slot + 1] !== 0 && slots[slot] !== key) slot = (slot + 2) & mask;
    return slot;
  }

  #grow(): void {
    const old = this.#slots;
    this.#slots = new Int32Array(old.length * 2);
    this.#size = 0;
    for (let slot = 0; slot < old.length; slot += 2) this.set(old[slot]!, old[slot + 1]!);
  }
}
