/** The mean and variance of a loss or of a count, as several methods need them. */
import type { CountDistribution, Distribution } from '../../distributions';
import { evaluate, formula, prose, tex, type Quantity, type Work } from '../../working';

const NAMES = ['mean', 'variance', 'third moment'];

/** Says why the k-th moment is infinite, if it is. */
export function noteMissingMoment(work: Work, severity: Distribution, k: number): boolean {
  if (severity.hasMoment(k)) return false;
  work.note(
    prose`The ${NAMES[k - 1]} is infinite: the tail is so heavy that $E[X^k]$ exists only for $k$ below ${evaluate(severity.tailIndex)}.`,
  );
  return true;
}

/** A difference this much smaller than its terms has fewer than six figures left. */
const CANCELLED = 1e-9;

/** For a central moment of the given size that is found by subtraction from one about 0. */
export function warnIfCancelled(work: Work, name: string, size: number, raw: Quantity): void {
  if (!(size > 0 && size < CANCELLED * Math.abs(raw.value))) return;
  work.warn(
    `The amounts vary so little beside their mean that the ${name} is a small difference of large numbers, and has fewer correct digits than are shown.`,
  );
}

export interface Moments {
  readonly mean: Quantity;
  readonly variance: Quantity;
}

export function lossMoments(
  work: Work,
  severity: Distribution,
  x = 'X',
): Moments & { readonly second: Quantity } {
  const mayBeInfinite = !severity.hasMoment(2);
  const mean = work.step('lossMean', {
    title: 'Mean loss',
    symbol: `E[${x}]`,
    mayBeInfinite,
    is: severity.moment(1),
  });
  const second = work.step('lossSecondMoment', {
    title: 'Second moment',
    symbol: `E[${x}^2]`,
    mayBeInfinite,
    is: severity.moment(2),
  });
  const variance = work.step('lossVariance', {
    title: 'Variance of a loss',
    symbol: `\\operatorname{Var}(${x})`,
    mayBeInfinite,
    is: mayBeInfinite
      ? Infinity
      : (severity.formulas.variance?.() ?? formula`${second} - ${mean}^2`),
    mistake: {
      message: 'That is the second moment. Take off the square of the mean.',
      is: () => second,
    },
  });
  if (!severity.formulas.variance) warnIfCancelled(work, 'variance', variance.value, second);
  if (!noteMissingMoment(work, severity, 1)) noteMissingMoment(work, severity, 2);
  return { mean, second, variance };
}

export function countMoments(work: Work, frequency: CountDistribution, n = 'N'): Moments {
  return {
    mean: work.step('countMean', {
      title: 'Mean number of claims',
      symbol: `E[${n}]`,
      is: frequency.mean(),
    }),
    variance: work.step('countVariance', {
      title: 'Variance of the number',
      name: 'Variance of the number of claims',
      symbol: `\\operatorname{Var}(${n})`,
      is: frequency.variance(),
    }),
  };
}

/** The moments of a random sum S of losses that are independent of each other and of their number. */
/** `poissonSecond` is a claim's second moment, given where the count is Poisson. */
export function compoundMoments(
  work: Work,
  count: Moments,
  loss: Moments,
  s = 'S',
  poissonSecond?: Quantity,
): Moments {
  const none = count.mean.value === 0;
  const finite = Number.isFinite(loss.variance.value);
  const spread = finite
    ? formula`${count.mean} * ${loss.variance} + ${count.variance} * ${loss.mean}^2`
    : Infinity;
  return {
    mean: work.step('aggregateMean', {
      title: 'Mean of the total',
      symbol: `E[${s}]`,
      mayBeInfinite: !finite,
      is: none ? 0 : formula`${count.mean} * ${loss.mean}`,
    }),
    variance: work.step('aggregateVariance', {
      title: 'Variance of the total',
      symbol: `\\operatorname{Var}(${s})`,
      why: poissonSecond
        ? tex`For a Poisson count, $E[N]\operatorname{Var}(X) + \operatorname{Var}(N)E[X]^2$ comes to this.`
        : finite
          ? 'One part comes from the sizes of the claims, and the other from their number.'
          : undefined,
      mayBeInfinite: !finite,
      is: none ? 0 : poissonSecond ? formula`${count.mean} * ${poissonSecond}` : spread,
      mistake: {
        message: 'Only the variance of the claim sizes has been counted. Their number varies too.',
        is: () => (finite ? formula`${count.mean} * ${loss.variance}` : undefined),
      },
    }),
  };
}

export const deviationOf = (work: Work, variance: Quantity, symbol = '\\sigma'): Quantity =>
  work.step('standardDeviation', {
    title: 'Standard deviation',
    symbol,
    mayBeInfinite: true,
    is: formula`sqrt(${variance})`,
  });

/** E[(X − μ)³], for a severity that has a third moment. */
export function thirdCentralMoment(
  work: Work,
  severity: Distribution,
  { mean, second }: { mean: Quantity; second: Quantity },
): Quantity {
  const third = work.step('lossThirdMoment', {
    title: 'Third moment',
    symbol: 'E[X^3]',
    is: severity.moment(3),
  });
  warnIfCancelled(work, 'third moment about it', (second.value - mean.value ** 2) ** 1.5, third);
  return work.step('lossThirdCentralMoment', {
    title: 'Third moment about the mean',
    symbol: '\\mu_3',
    is: formula`${third} - 3 * ${mean} * ${second} + 2 * ${mean}^3`,
  });
}

export const SKEWNESS = { title: 'Skewness', symbol: '\\gamma_1' };
