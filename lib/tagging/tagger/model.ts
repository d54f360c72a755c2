import { InputError } from "../../errors.ts";
import type { TaggedLanguage } from "../labels.ts";
import { encodeModel, modelPath, packStrings, readModel, unpackStrings } from "../model_file.ts";
import { createStandardForm } from "../standard_form.ts";
import { transitionFeature } from "./context.ts";
import { Dictionary, respeller } from "./dictionary.ts";
import { FeatureLists } from "./feature_lists.ts";
import { IntTable } from "./int_table.ts";
import { newScores, PAIRS, unpair } from "./pairs.ts";
import { TAG_COUNT } from "./tag_set.ts";
import { type PackedWeights, Weights } from "./weights.ts";

/** Goes up whenever features change, since weights mean nothing under other features. */
const FEATURE_VERSION = 1;

/** One language's tagger. */
export interface TaggerModel {
  dictionary: Dictionary;
  packed: PackedWeights;
  weights: Weights;
  /** The score of `tag` after `previous`, at `previous * TAG_COUNT + tag`. */
  transitions: Int32Array;
}

interface Arrays extends PackedWeights {
  factKeys: Int32Array;
  factValues: Int32Array;
  variants: Uint8Array;
  standards: Uint8Array;
}

export function taggerFileName(lang: TaggedLanguage): string {
  return `tagger-${lang}.bin`;
}

/** The bytes of a tagger's model file. */
export function encodeTagger(dictionary: Dictionary, packed: PackedWeights): Uint8Array {
  const { keys, values } = dictionary.facts.entries();
  return encodeModel<Arrays>({
    meta: { featureVersion: FEATURE_VERSION },
    arrays: {
      ...packed,
      factKeys: keys,
      factValues: values,
      variants: packStrings([...dictionary.standards.keys()]),
      standards: packStrings([...dictionary.standards.values()]),
    },
  });
}

/** Loads a language's tagger from the folder `models` if it is there, else the shipped one. */
export function readTagger(lang: TaggedLanguage, models?: string): TaggerModel {
  const name = taggerFileName(lang);
  const { meta, arrays } = readModel<{ featureVersion?: number } | null, Arrays>(name, models);
  if (meta?.featureVersion !== FEATURE_VERSION) {
    throw new InputError(
      `Cannot load the model "${modelPath(name, models)}": expected a tagger trained by this ` +
        "version of Rojak; train it again",
    );
  }
  const { features, sizes, entries } = arrays;
  const spellings = unpackStrings(arrays.standards);
  const standards = new Map(
    unpackStrings(arrays.variants).map((form, at) => [form, spellings[at]!]),
  );
  const packed = { features, sizes, entries };
  const weights = weightsOf(packed, modelPath(name, models));
  return {
    dictionary: new Dictionary(
      IntTable.from(arrays.factKeys, arrays.factValues),
      standards,
      respeller(lang, createStandardForm({ models })),
    ),
    packed,
    weights,
    transitions: transitionsOf(weights),
  };
}

function weightsOf(packed: PackedWeights, path: string): Weights {
  try {
    return new Weights(packed);
  } catch {
    throw new InputError(`Cannot load the model "${path}": it is damaged; train it again`);
  }
}

function transitionsOf(weights: Weights): Int32Array {
  const [lists, pairs] = [new FeatureLists(), new Int32Array((TAG_COUNT + 1) * PAIRS)];
  for (let previous = 0; previous <= TAG_COUNT; previous++) {
    lists.add([transitionFeature(previous)], previous * PAIRS);
  }
  weights.addAll(pairs, lists);
  const transitions = new Int32Array((TAG_COUNT + 1) * TAG_COUNT);
  for (let previous = 0; previous <= TAG_COUNT; previous++) {
    const scores = unpair(pairs, previous * PAIRS, newScores());
    transitions.set(scores.subarray(0, TAG_COUNT), previous * TAG_COUNT);
  }
  return transitions;
}
