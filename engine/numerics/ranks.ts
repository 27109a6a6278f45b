import { dot } from './cholesky';

/** Values this close, as a share of their size, differ only by rounding and count as tied. */
const TIED = 1e-13;

export const compare = (a: number, b: number): number =>
  Math.abs(a - b) <= TIED * Math.abs(a) ? 0 : Math.sign(a - b);

/** Ranks from 1, with tied values sharing the mean of theirs. */
export function midRanks(values: readonly number[]): number[] {
  return values.map((value) =>
    values.reduce((rank, other) => rank + (1 + compare(value, other)) / 2, 0.5),
  );
}

/** Pearson's correlation; NaN if either list is constant. */
export function correlation(x: readonly number[], y: readonly number[]): number {
  const centred = (values: readonly number[]) => {
    const mean = values.reduce((a, b) => a + b, 0) / values.length;
    return values.map((value) => value - mean);
  };
  const a = centred(x);
  const b = centred(y);
  return dot(a, b) / Math.sqrt(dot(a, a) * dot(b, b));
}
