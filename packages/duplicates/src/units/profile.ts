import type { Fingerprint } from '@qvac/code/normal-form/fingerprint';
import type { Runnable } from '@qvac/code/sandbox/runnable';
import type { Layer } from '@qvac/code/units/layer';

/** One unit in the register: enough to index it and to weigh a match, without reading its file. */
export interface Entry {
  file: string;
  function: string;
  line: number;
  endLine: number;
  kind: 'function' | 'inline';
  layer: Layer;
  semanticDescription: { verb: string; domainConcept: string; inputs: string[]; outputConcept: string };
  promptVersion: string;
  /** Kept once a model has described the unit, so that local evidence does not depend on the model. */
  localDescription?: Entry['semanticDescription'];
  /** HEAD when this content was first seen. */
  commitHash: string;
  /** Changes when the unit or anything that it runs does. */
  id: string;
  /** Which of its file's functions it comes from: see `Memo`. */
  origin?: string;
  form: string;
  outline: string;
  operations: number;
  marks: string[];
  /** The repository's own functions that it calls. */
  calls: string[];
  /** Hashes of its informative answers to the battery. Absent where the sandbox cannot run it. */
  answers?: string[];
}

/** A unit's answers to one family of the battery, with the values passed in this order. */
export interface Probe {
  family: number;
  order: number[];
  /** The last value was given as a percentage. */
  percent?: boolean;
  /** Its answers were true and false. */
  truths?: boolean;
  keys: string[];
}

/** All that comparing two units needs. It is worked out again from the file when it is not at hand. */
export interface Profile extends Fingerprint {
  id: string;
  name: string;
  /** The words of its inputs' names. */
  words: string[];
  inline: boolean;
  /** It is a plain function, whose slots are its parameters. */
  isCallable: boolean;
  runnable?: Runnable;
  probes: Probe[];
  /** It returns a copy of whatever it is given, this deep. */
  copies?: number;
}
