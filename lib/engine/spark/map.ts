import { pathToFileURL } from "node:url";
import { counted, note } from "../../display/messages.ts";
import { RojakError } from "../../errors.ts";
import { execute, query } from "../../store/database.ts";
import type { Draft } from "../../store/draft.ts";
import { addDrops } from "../../store/manifest.ts";
import { shardsOf } from "../../store/shards.ts";
import { identifier, literal, readJsonLines } from "../../store/sql_text.ts";
import type { Table } from "../../store/table.ts";
import type { Job } from "../job.ts";
import { inLanes } from "../lanes.ts";
import { packJob, UNPACKED } from "./archive.ts";
import { Exchange, SMALL_TASKS } from "./exchange.ts";
import type { Cluster } from "./launch.ts";
import { TALLY, type Tally } from "./pipe.ts";
import { parquetView, saveByPart, sparkLiteral } from "./spark_sql.ts";

/** How many shards DuckDB converts at once on this machine. */
const LANES = Math.min(navigator.hardwareConcurrency, 8);

/** The Spark SQL that pipes the records in `folder`/input through a command. */
function transformScript(folder: string, command: string): string[] {
  const format = String.raw`ROW FORMAT DELIMITED FIELDS TERMINATED BY '\t'`;
  const select = `SELECT TRANSFORM (part, position, json) ${format}
USING ${sparkLiteral(command)}
AS (part INT, position BIGINT, nth INT, json STRING) ${format}
FROM records`;
  return [parquetView("records", `${folder}/input`), saveByPart(select, `${folder}/output`)];
}

/**
 * Runs a job on Spark. DuckDB writes and reads the JSON, and each row carries its place, so the
 * result does not depend on how Spark splits or repeats the work.
 */
export async function mapOnSpark(
  cluster: Cluster,
  input: Table<unknown>,
  job: Job,
  draft: Draft,
  label: string,
): Promise<void> {
  const shards = shardsOf(input);
  const pending: number[] = [];
  for (const part of shards.keys()) if (!await draft.resumePart(part)) pending.push(part);
  if (pending.length === 0) return;

  await using exchange = new Exchange(cluster, label, input.cache);
  const sent: number[] = [];
  await inLanes(pending, LANES, async (part) => {
    const records = `SELECT ${part} AS part, row_number() OVER () AS position,
      to_json("whole row")::VARCHAR AS json FROM (${shards[part]}) AS "whole row"`;
    sent[part] = await exchange.send("input", part, records);
  });
  let resultOf = (_part: number): string | undefined => undefined;
  if (sent.some((count) => count > 0)) {
    const { archive, jobFile, command } = await packJob(job, input.cache, exchange.scratch);
    note(`${label}: running ${counted(pending.length, "shard")} on ${cluster.master}`);
    const conf = {
      "spark.archives": `${listedFile(archive)}#${UNPACKED}`,
      "spark.files": listedFile(jobFile),
    };
    await exchange.run(transformScript(exchange.uri, command), { conf, defaults: SMALL_TASKS });
    resultOf = await exchange.receive("output");
  }

  const tallies: Tally[] = [];
  await inLanes(pending, LANES, async (part) => {
    tallies[part] = await tallyOf(resultOf(part));
    if (tallies[part].read === sent[part]) return;
    throw new RojakError(
      `Cannot run ${label} on Spark: of ${counted(sent[part]!, "record")} in a shard, ` +
        `${tallies[part].read} came back; give a folder that all machines share with --work`,
    );
  });
  const offsets = [0];
  for (const part of shards.keys()) {
    offsets.push(offsets[part]! + (tallies[part] ?? draft.parts[part]!).rows);
  }
  await inLanes(pending, LANES, async (part, _, lane) => {
    const path = draft.scratchPath(`${lane}-out.jsonl`);
    await writeRecords(resultOf(part), path);
    const rows = numberedRows(path, job, offsets[part]!);
    await draft.addShard(part, rows, tallies[part]!.dropped);
  });
}

/** The query for a job's records in a JSON Lines file, which follow `offset` earlier rows. */
function numberedRows(path: string, { columns, numberedAs }: Job, offset: number): string {
  const number = numberedAs ? `${offset} + row_number() OVER () AS ${identifier(numberedAs)},` : "";
  return `SELECT ${number} * FROM ${readJsonLines(path, columns)}`;
}

/** A path as an item of Spark's comma-separated lists of URIs. */
function listedFile(path: string): string {
  return pathToFileURL(path).href.replace(/[,[\]|^]/g, encodeURIComponent);
}

async function tallyOf(result: string | undefined): Promise<Tally> {
  const rows = result === undefined ? [] : await query<{ json: string }>(
    `SELECT json FROM ${result} WHERE nth = ${TALLY} ORDER BY position`,
  );
  const tallies = rows.map(({ json }) => JSON.parse(json) as Tally);
  return {
    read: tallies.reduce((sum, { read }) => sum + read, 0),
    rows: tallies.reduce((sum, { rows }) => sum + rows, 0),
    dropped: addDrops(tallies.map(({ dropped }) => dropped)),
  };
}

async function writeRecords(result: string | undefined, path: string): Promise<void> {
  if (result === undefined) return await Deno.writeTextFile(path, "");
  await execute(`COPY (SELECT json FROM ${result} WHERE nth <> ${TALLY} ORDER BY position, nth)
    TO ${literal(path)} (FORMAT csv, HEADER false, QUOTE '', ESCAPE '', DELIMITER '\t')`);
}
