import assert from "node:assert/strict";
import { remembered, TokenIds } from "../../lib/text/token_ids.ts";

Deno.test("tokens are numbered as they are first met, also as the table grows", () => {
  const tokens = Array.from({ length: 20_000 }, (_, index) => `kata${index * 7 % 5000}好`);
  const expected = new Map();
  for (const token of tokens) expected.set(token, expected.get(token) ?? expected.size);
  assert.deepEqual(
    [...new TokenIds(10_000).idsOf(tokens)],
    tokens.map((token) => expected.get(token)),
  );
});

Deno.test("ids start afresh when they run out, but never within a sentence", () => {
  const ids = new TokenIds(2);
  let forgotten = 0;
  ids.onForget(() => forgotten++);
  assert.deepEqual([...ids.idsOf(["a", "b", "", "a"])], [0, 1, 2, 0]);
  assert.equal(forgotten, 0);
  assert.deepEqual([...ids.idsOf(["b", "c"])], [0, 1]);
  assert.equal(forgotten, 1);
});

Deno.test("a remembered function gives its own results after it forgets", () => {
  const asked = [];
  const upper = remembered((token) => (asked.push(token), token.toUpperCase()), 3);
  assert.equal([..."abacdd"].map((token) => upper(token)).join(""), "ABACDD");
  assert.equal(asked.join(""), "abcd");
});
