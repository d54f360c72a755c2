import { medians, probe, rounded } from "../measure.ts";
import type { Finding, Workbench } from "../workbench.ts";

const MEGABYTES = 30;
/** Long enough that a worker's start counts for little. */
const LONG_MEGABYTES = 150;

/** Annotation with two workers against one, beside what the machine's second core can give. */
export async function workers(bench: Workbench): Promise<Finding[]> {
  const [file, longFile] = [await bench.comments(MEGABYTES), await bench.comments(LONG_MEGABYTES)];
  const annotate = async (input: string, count: number, cache = "cache"): Promise<number> =>
    await probe("probes/annotate_table.ts", input, await bench.fresh(cache), String(count));
  const { one, two, apart, longOne, longTwo } = await medians(bench.runs, {
    one: () => annotate(file, 1),
    two: () => annotate(file, 2),
    apart: async () =>
      Math.max(...await Promise.all([annotate(file, 1), annotate(file, 1, "other")])),
    longOne: () => annotate(longFile, 1),
    longTwo: () => annotate(longFile, 2),
  });
  const speedUp = (megabytes: number, slow: number, fast: number): Finding => ({
    measure: `Two workers against one, annotating ${megabytes} MB`,
    measured: `${rounded(slow / fast)} times as fast`,
    target: { text: "1.7 times", met: slow / fast >= 1.7 },
    detail: `${rounded(fast)} s against ${rounded(slow)} s`,
  });
  return [speedUp(MEGABYTES, one, two), speedUp(LONG_MEGABYTES, longOne, longTwo), {
    measure: "Two separate one-worker runs at once, against one",
    measured: `${rounded(2 * one / apart)} times the work`,
    detail: `${rounded(apart)} s for both, on ${MEGABYTES} MB`,
  }];
}
