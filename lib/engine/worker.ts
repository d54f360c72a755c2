import { messageOf } from "../errors.ts";
import { type Job, loadWork, type Work } from "./job.ts";
import { runShard, type ShardResult } from "./run_shard.ts";

/** What a worker is asked to do. */
export interface WorkerRequest {
  job: Job;
  /** The JSON Lines file of a shard. */
  path: string;
}

/** What a worker answers. */
export type WorkerReply = { result: ShardResult } | { fault: { name: string; message: string } };

const scope = self as unknown as {
  onmessage(event: MessageEvent<WorkerRequest>): void;
  postMessage(reply: WorkerReply, transfer?: ArrayBufferLike[]): void;
};

let work: Work | undefined;

scope.onmessage = async ({ data: { job, path } }): Promise<void> => {
  try {
    work ??= await loadWork(job);
    const result = runShard(job, work, path);
    const buffers = result.columns.flatMap(({ chunks }) => chunks.map(({ bytes }) => bytes.buffer));
    scope.postMessage({ result }, buffers);
  } catch (error) {
    const name = error instanceof Error ? error.name : "Error";
    scope.postMessage({ fault: { name, message: messageOf(error) } });
  }
};
