import assert from "node:assert/strict";
import { linesOf, pipeThrough } from "../../lib/engine/spark/pipe.ts";
import { parquetView, sparkLiteral } from "../../lib/engine/spark/spark_sql.ts";
import { RowBatch } from "../../lib/parquet/row_batch.ts";

const TEXTS = ["a\tb", "a\nb\r\nc", String.raw`\N \t \\`, "😋 𠮷", "\x00\x01\u2028\u0085", ""];

function streamOf(text, chunkSize) {
  const bytes = new TextEncoder().encode(text);
  const chunks = [];
  for (let at = 0; at < bytes.length; at += chunkSize) chunks.push(bytes.slice(at, at + chunkSize));
  return ReadableStream.from(chunks);
}

async function piped(step, rows, chunkSize = 1024) {
  const input = rows.map((row) => row.map((cell) => JSON.stringify(cell)).join("\t") + "\n");
  const work = (records, drop) => new RowBatch(records.flatMap((record) => step(record, drop)));
  const output = await Array.fromAsync(pipeThrough(work, streamOf(input.join(""), chunkSize)));
  return output.join("").split(/[\r\n]/).filter(Boolean)
    .map((line) => line.split("\t").map((cell) => JSON.parse(cell)));
}

Deno.test("any text crosses the pipe whole, wherever the chunks end", async () => {
  const rows = TEXTS.map((text, index) => [0, index + 1, { text }]);
  for (const chunkSize of [1, 3, 1024]) {
    const lines = await piped((record) => [record], rows, chunkSize);
    assert.deepEqual(lines.pop(), [0, 1, -1, { read: 6, rows: 6, dropped: {} }]);
    assert.deepEqual(lines.map(([part, first, nth, record]) => [part, first + nth, record]), rows);
  }
});

Deno.test("the pipe numbers the rows of neighbours together, and tallies each part apart", async () => {
  const repeat = (count, drop) => {
    if (count === 0) drop("empty");
    return Array.from({ length: count }, () => ({ count }));
  };
  assert.deepEqual(await piped(repeat, [[4, 7, 2], [4, 8, 0], [1, 1, 0]]), [
    [4, 7, 0, { count: 2 }],
    [4, 7, 1, { count: 2 }],
    [4, 7, -1, { read: 2, rows: 2, dropped: { empty: 1 } }],
    [1, 1, -1, { read: 1, rows: 0, dropped: { empty: 1 } }],
  ]);
  // Another task may hold position 3, so 4 is not numbered with the records before it.
  const places = (await piped(repeat, [[0, 1, 1], [0, 2, 2], [0, 4, 1]])).slice(0, -1);
  assert.deepEqual(places.map(([, first, nth]) => [first, nth]), [[1, 0], [1, 1], [1, 2], [4, 0]]);
  assert.deepEqual(await piped(repeat, []), []);
});

Deno.test("a last line needs no line break, and a progress bar's return ends one", async () => {
  const batches = await Array.fromAsync(linesOf(streamOf("one\rtwo\nthree", 2)));
  assert.deepEqual(batches.flat(), ["one", "two", "three"]);
});

Deno.test("text in Spark SQL cannot end its literal or its statement", () => {
  for (const text of [...TEXTS, "it's; DROP TABLE t", "${env:HOME}", "a\\", "/* a */"]) {
    const inside = sparkLiteral(text).slice(1, -1);
    assert.doesNotMatch(inside, /['";$*\n]|\\(?!u[\da-f]{4})/);
    assert.equal(JSON.parse(`"${inside}"`), text);
  }
});

Deno.test("a folder's name is no glob to Spark", () => {
  const [, path] = /path '(.*)'/.exec(parquetView("rows", "file:///a [1]/b*"));
  assert.equal(JSON.parse(`"${path}"`), String.raw`file:///a \[1\]/b\*`);
});
