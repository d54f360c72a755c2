import assert from "node:assert/strict";
import { tableFromRows } from "../../lib/store/derive.ts";
import { workspace } from "../support.ts";

Deno.test("a table is made from more rows than fit DuckDB's JSON buffer", async () => {
  using space = workspace();
  const rows = Array.from({ length: 20_000 }, (_, row) => ({ text: `${row}`.padEnd(1000, "x") }));
  const options = { columns: { text: "VARCHAR" }, cache: space.cache };
  assert.deepEqual(await (await tableFromRows("rows", rows, options)).rows(), rows);
});
