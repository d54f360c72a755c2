import assert from "node:assert/strict";
import { seededRandom } from "../../../lib/random.ts";
import { FixedTable } from "../../../lib/tagging/tagger/fixed_table.ts";

Deno.test("a FixedTable of any size finds its keys, and gives 0 for others", () => {
  const random = seededRandom(1);
  for (const size of [0, 1, 2, 7, 5000]) {
    const drawn = Array.from({ length: 2 * size + 5 }, () => random() * 2 ** 32 | 0);
    const keys = Int32Array.from(new Set([0, -1, ...drawn]));
    const values = keys.map((_, index) => index < size ? -index - 1 : 0);
    new FixedTable(keys.slice(0, size), values.slice(0, size)).getAll(keys, keys.length);
    assert.deepEqual(keys, values);
  }
});

Deno.test("a FixedTable refuses a repeated key", () => {
  assert.throws(() => new FixedTable(Int32Array.of(5, 9, 5), Int32Array.of(1, 2, 3)), /repeated/);
});
