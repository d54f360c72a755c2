import { existsSync } from "node:fs";
import { join } from "node:path";
import { note } from "../lib/display/messages.ts";
import { removeIfPresent } from "../lib/store/files.ts";
import { writeComments } from "./comments.ts";
import { type Run, timeScript } from "./measure.ts";

/** The keywords of the bundled study's reviews. */
export const KEYWORDS =
  "seller,recommend,nice,berbaloi,barang,cantik,murah,好,赞,不错,快,喜欢,谢,值,包装,卖家";

/** One measured figure, and the target that it is held to. */
export interface Finding {
  measure: string;
  measured: string;
  target?: { text: string; met: boolean };
  /** The figures behind it. */
  detail: string;
}

/** A part of the benchmark. */
export type Suite = (bench: Workbench) => Promise<Finding[]>;

/** The inputs and the scratch folder that the suites share. */
export class Workbench {
  /** `data` holds `corpora/` and `train/`; `runs` is how many runs make a median. */
  constructor(
    readonly data: string,
    readonly runs: number,
    readonly studyMegabytes: number,
    readonly folder: string,
  ) {}

  /** A path in the scratch folder. */
  path(name: string): string {
    return join(this.folder, name);
  }

  /** A path in the scratch folder, with nothing at it. */
  async fresh(name: string): Promise<string> {
    await removeIfPresent(this.path(name));
    return this.path(name);
  }

  /** A file of so many megabytes of generated comments. */
  async comments(megabytes: number): Promise<string> {
    const path = this.path(`comments-${megabytes}.csv`);
    if (!existsSync(path)) {
      const count = await writeComments(this.data, path, megabytes * 1e6);
      note(`generated ${megabytes} MB: ${count.toLocaleString("en")} comments`);
    }
    return path;
  }

  /** Times `run-all` as a whole process, on an empty cache unless `warm`. */
  async runAll(file: string, { keywords = KEYWORDS, warm = false } = {}): Promise<Run> {
    const cache = warm ? this.path("cache") : await this.fresh("cache");
    const out = await this.fresh("out");
    const flags = ["--keywords", keywords, "--cache", cache, "--out", out, "--workers", "2"];
    return await timeScript("../tasks/run_all.ts", [file, ...flags]);
  }
}
