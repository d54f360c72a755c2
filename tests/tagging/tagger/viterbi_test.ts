import assert from "node:assert/strict";
import { seededRandom } from "../../../lib/random.ts";
import { TAG_COUNT } from "../../../lib/tagging/tagger/tag_set.ts";
import { Viterbi } from "../../../lib/tagging/tagger/viterbi.ts";

const NUMBERS = Array.from({ length: TAG_COUNT }, (_, tag) => tag);

Deno.test("Viterbi finds a path as good as the best of all paths", () => {
  const random = seededRandom(1);
  const scores = (length) => Int32Array.from({ length }, () => random() * 100);
  const viterbi = new Viterbi(3);
  for (let round = 0; round < 20; round++) {
    const transitions = scores((TAG_COUNT + 1) * TAG_COUNT);
    const tokens = [scores(TAG_COUNT), scores(TAG_COUNT), scores(TAG_COUNT)];
    const total = (path) =>
      path.reduce(
        (sum, tag, at) =>
          sum + tokens[at][tag] + transitions[(path[at - 1] ?? TAG_COUNT) * TAG_COUNT + tag],
        0,
      );
    const paths = NUMBERS.flatMap((a) => NUMBERS.flatMap((b) => NUMBERS.map((c) => [a, b, c])));
    viterbi.reset();
    for (const token of tokens) viterbi.addScored(token, transitions);
    const found = new Uint8Array(3);
    viterbi.trace(found, 3);
    assert.equal(total(found), Math.max(...paths.map(total)));
  }
});
