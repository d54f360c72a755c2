// Parquet describes its pages and files in Thrift's compact protocol.
import type { Bytes } from "./bytes.ts";

/** A number is an `i32`, and a bigint an `i64`. A list holds one kind of value, and is not empty. */
type Value = number | bigint | string | Uint8Array | Struct | Value[];

/** Fields by their numbers in `parquet.thrift`, none more than 15 above the one before. */
export interface Struct {
  [field: number]: Value | undefined;
}

const KIND = { i32: 5, i64: 6, binary: 8, list: 9, struct: 12 } as const;
const LONG_LIST = 15;
const STOP = 0;

/** Writes a struct, without its undefined fields. */
export function writeStruct(bytes: Bytes, struct: Struct): void {
  let previous = 0;
  for (const field of Object.keys(struct).map(Number)) {
    const value = struct[field];
    if (value === undefined) continue;
    bytes.byte(field - previous << 4 | kindOf(value));
    writeValue(bytes, value);
    previous = field;
  }
  bytes.byte(STOP);
}

function kindOf(value: Value): number {
  if (typeof value === "number") return KIND.i32;
  if (typeof value === "bigint") return KIND.i64;
  if (typeof value === "string" || value instanceof Uint8Array) return KIND.binary;
  return Array.isArray(value) ? KIND.list : KIND.struct;
}

function writeValue(bytes: Bytes, value: Value): void {
  // Signs are zigzagged into the lowest bit, and no number here is negative.
  if (typeof value === "number" || typeof value === "bigint") bytes.varint(2 * Number(value));
  else if (typeof value === "string") writeValue(bytes, new TextEncoder().encode(value));
  else if (value instanceof Uint8Array) {
    bytes.varint(value.length);
    bytes.append(value);
  } else if (Array.isArray(value)) {
    bytes.byte(Math.min(value.length, LONG_LIST) << 4 | kindOf(value[0]!));
    if (value.length >= LONG_LIST) bytes.varint(value.length);
    for (const item of value) writeValue(bytes, item);
  } else writeStruct(bytes, value);
}
