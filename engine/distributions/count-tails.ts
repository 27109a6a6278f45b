/** The quantiles of a count, and its excess over a whole number. */
import { evaluate, formula, holds, sum, type Operand } from '../working';
import type { CountFormulas } from './counts';

/** Beyond this, a probability is the difference of logarithms too large to leave it its digits. */
export const LARGEST_COUNT = 10_000_000;
/** Up to this count, the excess over it is added up as it would be by hand. */
const MOST_SUMMED = 200;

/** A probability this near to p, for its size, is p: the incomplete beta is not exact at a tie. */
const TIE = 1e-11;
/** Beyond this, the distribution function has too few digits to tell counts apart. */
const FAR_TAIL = 1e-10;

/** The least count at which the distribution function reaches p; Infinity if that is past the limit. */
export function countQuantile(
  frequency: Pick<CountFormulas, 'cdf' | 'survival'>,
  p: number,
): number {
  const slack = TIE * Math.min(p, 1 - p);
  const reached = (k: number) =>
    1 - p < FAR_TAIL
      ? evaluate(frequency.survival(k)) <= 1 - p + slack + Number.EPSILON / 2
      : holds(p - slack, '≤', evaluate(frequency.cdf(k)));
  let short = -1;
  let enough = 1;
  for (; !reached(enough); enough = Math.min(2 * enough, LARGEST_COUNT)) {
    if (enough === LARGEST_COUNT) return Infinity;
    short = enough;
  }
  while (enough - short > 1) {
    const middle = Math.floor((short + enough) / 2);
    if (reached(middle)) enough = middle;
    else short = middle;
  }
  return enough;
}

/** E[(N − k)₊]. */
export function excessOverCount(frequency: CountFormulas, mean: Operand, k: Operand): Operand {
  const count = evaluate(k);
  if (count === 0) return mean;
  if (count > MOST_SUMMED && frequency.recursion) {
    // Add up j pⱼ = (aj + b) pⱼ₋₁ over every j above k + 1.
    const { a, b } = frequency.recursion;
    const next = formula`${k} + 1`;
    return formula`((${a} + ${b}) / (1 - ${a}) - ${k}) * ${frequency.survival(k)}
      + ${next} * ${frequency.mass(next)} / (1 - ${a})`;
  }
  const shortfall = sum(
    ['k', { from: 0, to: count - 1 }],
    (j) => formula`(${k} - ${j}) * ${frequency.mass(j)}`,
  );
  return formula`${mean} - ${k} + ${shortfall}`;
}
