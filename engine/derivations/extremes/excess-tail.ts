/** A loss whose excess over a threshold is generalized Pareto. */
import type { Distribution } from '../../distributions';
import { gpd } from '../../distributions/families/gpd';
import { formatNumber, formula, pathOf, refuse, replacing, tex } from '../../working';
import type { Expression, Operand, Quantity, Work } from '../../working';

export interface ExcessTail extends Readonly<Record<'xi' | 'beta' | 'threshold', Quantity>> {
  /** The chance of exceeding the threshold. */
  readonly exceedance: Quantity;
}

export const excessOf = ({ xi, beta }: ExcessTail): Distribution => gpd.with({ xi, beta });

export const survivalIn = (tail: ExcessTail, x: Operand): Expression =>
  formula`${tail.exceedance} * ${excessOf(tail).survival(formula`${x} - ${tail.threshold}`)}`;

export function requireInTail(
  { threshold }: Pick<ExcessTail, 'threshold'>,
  amount: Quantity,
): void {
  if (amount.value >= threshold.value) return;
  refuse(
    pathOf(amount),
    `The model describes only losses above the threshold, ${formatNumber(threshold.value)}. Give an amount at least that large.`,
  );
}

export function tailProbability(work: Work, tail: ExcessTail, x: Quantity): Quantity {
  requireInTail(tail, x);
  return work.step('probability', {
    title: 'Chance of a larger loss',
    symbol: 'P(X > x)',
    why: 'The chance of passing the threshold, times that of going on to $x$.',
    is: survivalIn(tail, x),
    mistake: {
      message:
        'That is the chance given that the threshold is passed. Multiply by the chance of passing it.',
      is: ({ right }) => replacing(right, tail.exceedance, 1),
    },
  });
}

export function largestLoss(work: Work, tail: ExcessTail): Quantity {
  const bounded = tail.xi.value < 0;
  const why = bounded
    ? tex`With $\xi < 0$ the survival function of the excess reaches 0, at $-\beta/\xi$.`
    : tex`The tail ends only if $\xi < 0$.`;
  return work.step('maximum', {
    title: 'Largest possible loss',
    symbol: tex`\omega`,
    why,
    mayBeInfinite: true,
    is: bounded ? formula`${tail.threshold} - ${tail.beta} / ${tail.xi}` : Infinity,
    mistake: {
      message: 'That is the largest excess. Add the threshold.',
      is: ({ right }) => replacing(right, tail.threshold, 0),
    },
  });
}

export function riskMeasures(work: Work, tail: ExcessTail, p: Quantity) {
  const { threshold, exceedance, xi } = tail;
  const lowest = 1 - exceedance.value;
  if (p.value < lowest - Number.EPSILON) {
    refuse(
      pathOf(p),
      `The tail covers only percentiles from ${formatNumber(100 * lowest)}% up. Give a higher one, or lower the threshold.`,
    );
  }
  const excess = excessOf(tail);
  const within = work.step('levelInTail', {
    title: 'The percentile, among losses over the threshold',
    symbol: 'p^*',
    is: formula`1 - (1 - ${p}) / ${exceedance}`,
    mistake: {
      message:
        'The percentile has been taken among the excesses. Only a share of all losses pass the threshold.',
      is: () => p,
    },
  });
  const valueAtRisk = work.step('valueAtRisk', {
    title: 'Value at risk',
    symbol: tex`\mathrm{VaR}_p`,
    is: formula`${threshold} + ${excess.quantile(within)}`,
  });
  const tailValueAtRisk = work.step('tailValueAtRisk', {
    title: 'Tail value at risk',
    symbol: tex`\mathrm{TVaR}_p`,
    why:
      xi.value < 1
        ? 'The value at risk, plus the mean excess over it.'
        : tex`With $\xi \ge 1$ the mean excess is infinite.`,
    mayBeInfinite: true,
    is:
      xi.value < 1
        ? formula`${valueAtRisk} + ${excess.meanExcess(formula`${valueAtRisk} - ${threshold}`)}`
        : Infinity,
  });
  return { valueAtRisk, tailValueAtRisk };
}
