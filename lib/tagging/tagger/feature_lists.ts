/** Enough features to keep the processor busy, and few enough to stay in its nearest cache. */
const ENOUGH = 1024;
/** More features than one word has in all its lists. */
const SPARE = 1024;

/** Lists of features, each of which waits to be added to the scores at some offset. */
export class FeatureLists {
  readonly features = new Int32Array(ENOUGH + SPARE);
  /** For each list, where it ends in `features`, and the offset of its scores. */
  readonly ends = new Int32Array(ENOUGH + SPARE);
  readonly offsets = new Int32Array(ENOUGH + SPARE);
  featureCount = 0;
  listCount = 0;

  /** Whether it is time to add them up. */
  get isFull(): boolean {
    return this.featureCount >= ENOUGH;
  }

  /** Makes a list of the features that were written from `featureCount` up to `end`. */
  close(end: number, offset: number): void {
    this.ends[this.listCount] = this.featureCount = end;
    this.offsets[this.listCount++] = offset;
  }

  add(list: readonly number[], offset: number): void {
    const { features, featureCount } = this;
    for (let at = 0; at < list.length; at++) features[featureCount + at] = list[at]!;
    this.close(featureCount + list.length, offset);
  }

  clear(): void {
    this.featureCount = this.listCount = 0;
  }
}
