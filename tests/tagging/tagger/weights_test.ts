import assert from "node:assert/strict";
import { seededRandom } from "../../../lib/random.ts";
import { FeatureLists } from "../../../lib/tagging/tagger/feature_lists.ts";
import { newScores, PAIRS, unpair } from "../../../lib/tagging/tagger/pairs.ts";
import { TAG_COUNT } from "../../../lib/tagging/tagger/tag_set.ts";
import { packEntry, WEIGHT_SCALE, Weights } from "../../../lib/tagging/tagger/weights.ts";

Deno.test("weights sum as plain rows do, with any number of labels and either sign", () => {
  const random = seededRandom(1);
  const whole = (most) => Math.floor(random() * most);
  const rows = Array.from({ length: 300 }, () => {
    const share = random() ** 2;
    return Array.from({ length: TAG_COUNT }, () => random() < share ? whole(2047) - 1023 : 0);
  });
  const entries = rows.map((row) =>
    row.flatMap((weight, label) => weight ? [packEntry(label, weight / WEIGHT_SCALE)] : [])
  );
  const weights = new Weights({
    features: Int32Array.from(rows.keys()),
    sizes: Uint8Array.from(entries, (row) => row.length),
    entries: Int16Array.from(entries.flat()),
  });
  for (let round = 0; round < 200; round++) {
    // A quarter of these are unknown.
    const features = Array.from({ length: whole(30) }, () => whole(400));
    const pairs = new Int32Array(2 * PAIRS);
    const lists = new FeatureLists();
    lists.add(features, PAIRS);
    weights.addAll(pairs, lists);
    assert.deepEqual(
      [...unpair(pairs, PAIRS, newScores()).subarray(0, TAG_COUNT)],
      rows[0].map((_, label) => features.reduce((sum, it) => sum + (rows[it]?.[label] ?? 0), 0)),
    );
  }
});
