import { asFunction, curve, formula, lineSeries, prose, sum, tex } from '../../working';
import type { Chart, Expression, List, Operand, Quantity, Work } from '../../working';

export const credibilityOf = (exposure: Operand, k: Operand): Expression =>
  formula`${exposure} / (${exposure} + ${k})`;

export const blend = (z: Operand, own: Operand, collective: Operand): Expression =>
  formula`${z} * ${own} + (1 - ${z}) * ${collective}`;

export const CREDIBILITY = { title: 'Credibility', symbol: 'Z' };
export const EPV = { title: 'Expected process variance', symbol: 'v' };
export const VHM = { title: 'Variance of the hypothetical means', symbol: 'a' };

/** For variances that are known. Risks that do not differ have no constant, and no credibility. */
export function knownConstant(work: Work, epv: Quantity, vhm: Quantity): Quantity | undefined {
  if (vhm.value > 0) {
    return work.step('k', {
      title: 'Credibility constant',
      symbol: 'k',
      is: formula`${epv} / ${vhm}`,
      mistake: {
        message:
          'The ratio is upside down: $k$ is the process variance over the variance of the means.',
        is: () => formula`${vhm} / ${epv}`,
      },
    });
  }
  work.note('The risks all have the same mean, so their own experience gets no weight.', [
    'credibility',
  ]);
  return undefined;
}

export function credibilityChart(
  k: Quantity | undefined,
  exposure?: Quantity,
  unit = 'Exposure',
): Chart {
  const to = Math.max(4 * (k?.value ?? 0), 1.5 * (exposure?.value ?? 0)) || 1;
  return {
    title: 'Credibility',
    description:
      'Credibility grows with experience, and is one half where the experience equals k.',
    x: { title: unit },
    y: { title: 'Credibility, Z', domain: [0, 1] },
    series: [
      lineSeries(
        'Z',
        curve(
          asFunction((m) => (k ? credibilityOf(m, k) : 0)),
          0,
          to,
        ),
      ),
    ],
    marker: exposure && { x: exposure.value, label: 'This risk' },
  };
}

/** For variances that are estimates. */
export function credibilityConstant(
  work: Work,
  epv: Quantity,
  vhm: Quantity,
): Quantity | undefined {
  if (vhm.value > 0) return knownConstant(work, epv, vhm);
  work.warn(
    'The estimated variance of the hypothetical means is not positive, so every Z is taken as 0.',
  );
  work.note(
    prose`The estimate $\hat a$ = ${vhm} is not positive: the risks differ no more than chance alone
      would make them. We treat them as alike, and give their own experience no weight.`,
  );
  return undefined;
}

export function balancedMean(work: Work, credibility: List, means: List): Quantity {
  const weighted = sum(means.axis, (i) => formula`${credibility.at(i)} * ${means.at(i)}`);
  return work.step('collectiveMean', {
    title: 'Credibility-weighted mean',
    symbol: tex`\hat\mu`,
    why: 'With this mean, the estimates applied to past exposure add up to the past claims.',
    is: formula`${weighted} / ${sum(means.axis, (i) => credibility.at(i))}`,
  });
}
