import { codeAt } from "../text/characters.ts";

const REPLACEMENT = 0xfffd;

/** A growing run of bytes. Numbers are written with their lowest byte first. */
export class Bytes {
  #data = new Uint8Array(256);
  #length = 0;

  get length(): number {
    return this.#length;
  }

  /** What has been written, without a copy. */
  view(): Uint8Array {
    return this.#data.subarray(0, this.#length);
  }

  byte(value: number): void {
    this.#reserve(1)[this.#length++] = value;
  }

  /** Writes one byte so many times. What it gives back can be changed until the next write. */
  repeat(value: number, count: number): Uint8Array {
    return this.#reserve(count).subarray(this.#length, this.#length += count).fill(value);
  }

  append(bytes: Uint8Array): void {
    this.#reserve(bytes.length).set(bytes, this.#length);
    this.#length += bytes.length;
  }

  /** Writes a whole number from 0, seven bits at a time. */
  varint(value: number): void {
    for (; value >= 0x80; value = Math.floor(value / 0x80)) this.byte(value & 0x7f | 0x80);
    this.byte(value);
  }

  int32(value: number): void {
    putInt32(this.#reserve(4), this.#length, value);
    this.#length += 4;
  }

  int64(value: number): void {
    this.int32(value | 0);
    this.int32(Math.floor(value / 2 ** 32));
  }

  /** Writes the size of a text and then its UTF-8. `TextEncoder` is slower on short ones. */
  text(value: string): void {
    const { length } = value;
    const data = this.#reserve(4 + 3 * length), start = this.#length + 4;
    let end = start;
    for (let at = 0; at < length; at++) {
      let code = codeAt(value, at);
      if (code < 0x80) {
        data[end++] = code;
        continue;
      }
      if ((code & 0xf800) === 0xd800) code = value.codePointAt(at)!;
      if (code > 0xffff) at++;
      else if ((code & 0xf800) === 0xd800) code = REPLACEMENT;
      const following = code < 0x800 ? 1 : code <= 0xffff ? 2 : 3;
      data[end++] = 0xff80 >> following | code >> 6 * following;
      for (let rest = following - 1; rest >= 0; rest--) {
        data[end++] = 0x80 | code >> 6 * rest & 0x3f;
      }
    }
    putInt32(data, this.#length, end - start);
    this.#length = end;
  }

  #reserve(count: number): Uint8Array {
    if (this.#length + count > this.#data.length) this.#grow(count);
    return this.#data;
  }

  #grow(count: number): void {
    const written = this.view();
    this.#data = new Uint8Array(Math.max(4 * this.#data.length, this.#length + count));
    this.#data.set(written);
  }
}

/** Writes four bytes, the lowest first. */
export function putInt32(data: Uint8Array, at: number, value: number): void {
  data[at] = value;
  data[at + 1] = value >> 8;
  data[at + 2] = value >> 16;
  data[at + 3] = value >> 24;
}
