import { list, type Dimension } from '../../inputs';
import { formatNumber, refuse, type List } from '../../working';

export const probabilitiesField = (
  dimension: Dimension,
  label: string,
  symbol: string,
  hint?: string,
) => list(dimension, { label, symbol, hint, atLeast: 0, atMost: 1 });

/** Figures typed to seven places or so may miss 1 by this much. */
const ROUNDING = 1e-6;

/** Refuses probabilities whose total is over 1 or, unless some may be left out, under it. */
export function requireTotalOfOne(
  values: ArrayLike<number>,
  path: string,
  name: string,
  mayFallShort = false,
): void {
  const total = Array.from(values).reduce((a, b) => a + b, 0);
  if (total > 1 + ROUNDING || (total < 1 - ROUNDING && !mayFallShort)) {
    refuse(
      path,
      `${name} add up to ${formatNumber(total, 8)}, not 1. Correct them; a fraction such as 1/3 can be typed.`,
    );
  }
}

export const requireDistribution = (probabilities: List, mayFallShort = false): void =>
  requireTotalOfOne(
    probabilities.values,
    probabilities.path(),
    `The ${probabilities.identity.title.toLowerCase()}`,
    mayFallShort,
  );
