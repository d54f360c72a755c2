import { join } from "node:path";
import { pythonEnvironment } from "../../tasks/python/environment.ts";
import { benchFile, medians, rounded, type Run, timeProgram } from "../measure.ts";
import { type Finding, KEYWORDS, type Workbench } from "../workbench.ts";

const OTHER_KEYWORDS = "good,quality,harga,sampai,cepat,baik,味道,质量,价格,服务";
const STAGES = ["ingest", "annotate", "count_words", "select", "ngrams", "warehouse", "report"];

/** A cold `run-all` against the same job on PySpark, jieba, lingua and NLTK. */
export async function stack(bench: Workbench): Promise<Finding[]> {
  const { python } = await pythonEnvironment({
    name: "stack",
    purpose: "the benchmark's peers",
    oldestPython: "3.10",
    packages: [
      "pyspark==4.3.0",
      "numpy==2.4.6",
      "jieba==0.42.1",
      "lingua-language-detector==2.1.1",
      "nltk==3.10.4",
    ],
  });
  const script = [python, benchFile("peers/spark_study.py")];
  const [file, taggers] = [
    await bench.comments(bench.studyMegabytes),
    bench.path("taggers.pickle"),
  ];
  await timeProgram([...script, "train", join(bench.data, "train"), taggers]);
  const peer = async (tagging: string): Promise<number> => {
    const out = await bench.fresh("spark-out");
    return (await timeProgram([...script, "run", file, taggers, KEYWORDS, out, tagging])).seconds;
  };
  const { rojak, all } = await medians(bench.runs, {
    rojak: async () => (await bench.runAll(file)).seconds,
    all: () => peer("all"),
  });
  const selected = await peer("selected");
  return [{
    measure: `Cold \`run-all\` on ${bench.studyMegabytes} MB, against PySpark`,
    measured: `${rounded(all / rojak)} times as fast`,
    target: { text: "10 times", met: all / rojak >= 10 },
    detail: `${rounded(rojak)} s against ${rounded(all)} s`,
  }, {
    measure: "The same, if PySpark tags only the selected sentences",
    measured: `${rounded(selected / rojak)} times as fast`,
    detail: `${rounded(rojak)} s against ${rounded(selected)} s in one run`,
  }];
}

/** Ten times the input, the same study again, and the same study with other keywords. */
export async function reruns(bench: Workbench): Promise<Finding[]> {
  const tenth = await bench.comments(bench.studyMegabytes / 10);
  const file = await bench.comments(bench.studyMegabytes);
  const { small, cold, again, other } = await medians(bench.runs, {
    small: async () => (await bench.runAll(tenth)).seconds,
    cold: async () => (await bench.runAll(file)).seconds,
    again: async () => (await bench.runAll(file, { warm: true })).seconds,
    other: async () => (await bench.runAll(file, { warm: true, keywords: OTHER_KEYWORDS })).seconds,
  });
  const share = (measure: string, seconds: number, most: number): Finding => ({
    measure,
    measured: `${rounded(100 * seconds / cold)}% of the cold time`,
    target: { text: `${most}%`, met: 100 * seconds / cold <= most },
    detail: `${rounded(seconds)} s against ${rounded(cold)} s`,
  });
  return [
    {
      measure: "Ten times the input",
      measured: `${rounded(cold / small)} times the time`,
      target: { text: "11 times", met: cold / small <= 11 },
      detail: `${rounded(cold)} s for ${bench.studyMegabytes} MB, ${rounded(small)} s for a tenth`,
    },
    share("The same study again", again, 5),
    share("The same study with other keywords", other, 35),
  ];
}

/** One cold run on a gigabyte, with where its time goes. */
export async function gigabyte(bench: Workbench): Promise<Finding[]> {
  const run = await bench.runAll(await bench.comments(1000));
  const minutes = run.seconds / 60;
  const gigabytes = Number(lastLine(run, "peak memory")[1].split(": ")[1]) / 1e9;
  let previous = 0;
  const stages = STAGES.map((stage): Finding => {
    const [second, line] = lastLine(run, stage);
    const measured = `${rounded(second - previous)} s`;
    previous = second;
    return { measure: `… of which ${stage}`, measured, detail: line.split(/: |;/)[1]! };
  });
  return [{
    measure: "1 GB of comments, cold, to the report",
    measured: `${rounded(minutes)} minutes, ${rounded(gigabytes)} GB`,
    target: { text: "15 minutes, 3 GB", met: minutes <= 15 && gigabytes <= 3 },
    detail: "one run; peak resident memory",
  }, ...stages];
}

function lastLine({ log }: Run, label: string): Run["log"][number] {
  return log.findLast(([, line]) => line.startsWith(`${label}: `))!;
}
