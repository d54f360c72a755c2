import { Bytes } from "./bytes.ts";
import type { EncodedColumn } from "./columns.ts";
import { type Chunk, ENCODING, SCALAR_TYPES } from "./leaf.ts";
import { type Struct, writeStruct } from "./thrift.ts";

const MAGIC = new TextEncoder().encode("PAR1");
const UNCOMPRESSED = 0;
/** Says that statistics follow their type's own order. */
const TYPE_ORDER: Struct = { 1: {} };

/** The bytes of a Parquet file with one group of so many rows. */
export function parquetFile(columns: readonly EncodedColumn[], rowCount: number): Uint8Array {
  const chunks = columns.flatMap((column) => column.chunks);
  const file = new Bytes();
  file.append(MAGIC);
  const described = chunks.map((chunk) => {
    const description = describe(chunk, file.length);
    file.append(chunk.bytes);
    return description;
  });
  const footerStart = file.length;
  writeStruct(file, {
    1: 1,
    2: [{ 4: "schema", 5: columns.length }, ...columns.flatMap((column) => column.schema)],
    3: BigInt(rowCount),
    4: [{ 1: described, 2: BigInt(footerStart - MAGIC.length), 3: BigInt(rowCount) }],
    6: "rojak",
    7: chunks.map(() => TYPE_ORDER),
  });
  file.int32(file.length - footerStart);
  file.append(MAGIC);
  return file.view();
}

/** The `ColumnChunk` for pages that begin at `start`. */
function describe(
  { path, type, bytes, dataStart, count, statistics }: Chunk,
  start: number,
): Struct {
  const hasDictionary = dataStart > 0;
  const metadata = {
    1: SCALAR_TYPES[type].physical,
    2: [ENCODING.plain, ENCODING.runs, ...hasDictionary ? [ENCODING.dictionary] : []],
    3: path,
    4: UNCOMPRESSED,
    5: BigInt(count),
    6: BigInt(bytes.length),
    7: BigInt(bytes.length),
    9: BigInt(start + dataStart),
    11: hasDictionary ? BigInt(start) : undefined,
    12: statistics,
  };
  return { 2: 0n, 3: metadata };
}
