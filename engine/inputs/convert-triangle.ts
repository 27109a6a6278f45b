import { members } from '../working';
import { triangle } from '.';
import { asArray } from './raw';
import type { RawInputs, TableSpec } from './spec';

/** Drops the noise of binary fractions, so that 0.1 + 0.2 is stored as 0.3. */
const rounded = (value: number, scale: number): number =>
  Number(value.toFixed(Math.max(0, Math.min(100, 13 - Math.floor(Math.log10(scale || 1))))));

/** A triangle's figures in the other form: cumulative from incremental, or the reverse. */
export function convertTriangle(
  inputs: RawInputs,
  path: string,
  spec: TableSpec,
  toCumulative: boolean,
) {
  const field = triangle(spec.dimensions, { label: spec.label, symbol: '' });
  const given = field.read(asArray(inputs[path]), { path, root: inputs });
  return members(given.rows).map((i) => {
    let before = 0;
    return given.filledInRow(i).map((j) => {
      const value = given.value(i, j);
      const scale = Math.max(Math.abs(value), Math.abs(before));
      const converted = rounded(toCumulative ? before + value : value - before, scale);
      before = toCumulative ? converted : value;
      return converted;
    });
  });
}
