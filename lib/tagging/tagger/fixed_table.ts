/** About this many keys share a pilot. */
const BUCKET_SIZE = 3;
/** A fuller table is smaller, and slower to build. */
const FULLNESS = 0.8;
const MOST_PILOTS = 2 ** 16;

/**
 * A map from hashes to integers that never changes. A missing key has the value 0. Each bucket of
 * keys has a pilot, found by trial, that sends them to free slots (Pibiri and Trani, 2021). So a
 * look-up reads one slot and takes no branch, and the processor can have many under way.
 */
export class FixedTable {
  /** Keys and values in turn. */
  readonly #slots: Int32Array;
  readonly #pilots: Uint16Array;
  readonly #shift: number;
  /** Turns a 31-bit hash into a slot's number. */
  readonly #scale: number;

  /** Throws a `RangeError` if a key is repeated. */
  constructor(keys: Int32Array, values: Int32Array) {
    const size = Math.ceil(keys.length / FULLNESS) + 8;
    const bits = Math.max(1, Math.round(Math.log2(keys.length / BUCKET_SIZE)));
    this.#slots = new Int32Array(2 * size);
    this.#pilots = new Uint16Array(2 ** bits);
    this.#shift = 32 - bits;
    this.#scale = size / 2 ** 31;

    const buckets = keys.map((key) => bucketOf(key, this.#shift));
    const { order, starts } = sortedByGroup(buckets, this.#pilots.length);
    const sorted = order.map((index) => keys[index]!);
    const sizes = starts.subarray(1).map((end, bucket) => end - starts[bucket]!);
    const largest = sizes.reduce((most, each) => Math.max(most, each));
    const taken = new Uint8Array(size);
    // The largest buckets go first, while most slots are free.
    for (const bucket of sortedByGroup(sizes, largest + 1).order.reverse()) {
      const [start, end] = [starts[bucket]!, starts[bucket + 1]!];
      const pilot = this.#pilots[bucket] = findPilot(sorted, start, end, taken, this.#scale);
      for (let at = start; at < end; at++) {
        const slot = 2 * slotOf(sorted[at]!, pilot, this.#scale);
        this.#slots[slot] = sorted[at]!;
        this.#slots[slot + 1] = values[order[at]!]!;
      }
    }
  }

  /** Replaces the first `count` keys by their values. */
  getAll(keys: Int32Array, count: number): void {
    const slots = this.#slots, pilots = this.#pilots, shift = this.#shift, scale = this.#scale;
    for (let at = 0; at < count; at++) {
      const key = keys[at]!;
      const slot = slotOf(key, pilots[bucketOf(key, shift)]!, scale) << 1;
      const difference = slots[slot]! ^ key;
      keys[at] = slots[slot | 1]! & (~difference & difference - 1) >> 31;
    }
  }
}

function bucketOf(key: number, shift: number): number {
  return Math.imul(key, 0x9e3779b1) >>> shift | 0;
}

function slotOf(key: number, pilot: number, scale: number): number {
  return (Math.imul(key ^ Math.imul(pilot, 0x5bd1e995), 0x85ebca6b) >>> 1) * scale | 0;
}

/** The first pilot that sends these keys to free slots, which it takes. */
function findPilot(
  keys: Int32Array,
  start: number,
  end: number,
  taken: Uint8Array,
  scale: number,
): number {
  for (let pilot = 0; pilot < MOST_PILOTS; pilot++) {
    let at = start;
    for (; at < end; at++) {
      const slot = slotOf(keys[at]!, pilot, scale);
      if (taken[slot] === 1) break;
      taken[slot] = 1;
    }
    if (at === end) return pilot;
    while (--at >= start) taken[slotOf(keys[at]!, pilot, scale)] = 0;
  }
  throw new RangeError("a key is repeated");
}

/** The indexes of `groups` in order of their group, and where each group starts among them. */
function sortedByGroup(
  groups: Int32Array,
  groupCount: number,
): { order: Int32Array; starts: Int32Array } {
  const starts = new Int32Array(groupCount + 1), order = new Int32Array(groups.length);
  for (let index = 0; index < groups.length; index++) starts[groups[index]!]!++;
  for (let group = 1; group <= groupCount; group++) starts[group]! += starts[group - 1]!;
  for (let index = groups.length - 1; index >= 0; index--) order[--starts[groups[index]!]!] = index;
  return { order, starts };
}
