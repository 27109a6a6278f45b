/** The input that a table is read into, and what is already around it. */
import { asArray, textOf, trimmed } from '../inputs/raw';
import type { Dimension, FormSpec, RawInputs } from '../inputs/spec';
import { plainWords, type Cell, type Row } from './cells';

export interface Target {
  readonly form: FormSpec;
  readonly path: string;
  readonly inputs: RawInputs;
  /** Labels that earlier files gave to dimensions which cannot store any, by their titles. */
  readonly labels?: Readonly<Record<string, Row>>;
}

export type Changes = (readonly [path: string, value: unknown])[];

export const labelsAlong = ({ inputs, labels }: Target, dimension: Dimension): Row =>
  dimension.labels
    ? trimmed(asArray(inputs[dimension.labels])).map(textOf)
    : (labels?.[dimension.title] ?? []);

/** Whether a heading names the input: "Earned premium" for `premiums`. */
export function namesInput({ path }: Target, heading: Cell | undefined): boolean {
  const noun = plainWords(path).split(' ').at(-1) ?? '';
  const stem = noun.replace(/(ies|(?<=ss)es|s)$/, '');
  return (
    stem.length > 3 && plainWords(heading).includes(stem) && !/ratio/.test(plainWords(heading))
  );
}
