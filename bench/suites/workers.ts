import { medians, probe, rounded } from "../measure.ts";
import type { Finding, Workbench } from "../workbench.ts";

/** Annotation with two workers against one, beside what the machine's second core can give. */
export async function workers(bench: Workbench): Promise<Finding[]> {
  const file = await bench.comments(30);
  const annotateWith = async (count: number, cache = "cache"): Promise<number> =>
    await probe("probes/annotate_table.ts", file, await bench.fresh(cache), String(count));
  const { one, two, apart } = await medians(bench.runs, {
    one: () => annotateWith(1),
    two: () => annotateWith(2),
    apart: async () => Math.max(...await Promise.all([annotateWith(1), annotateWith(1, "other")])),
  });
  return [{
    measure: "Two workers against one, in annotation",
    measured: `${rounded(one / two)} times as fast`,
    target: { text: "1.7 times", met: one / two >= 1.7 },
    detail: `${rounded(two)} s against ${rounded(one)} s on 30 MB`,
  }, {
    measure: "Two separate one-worker runs at once, against one",
    measured: `${rounded(2 * one / apart)} times the work`,
    detail: `${rounded(apart)} s for both`,
  }];
}
