/** The normal and the lognormal, standing in for a total with the same two moments. */
import { curveOf, extentOf } from '../../../derivations/models/curves';
import type { Moments } from '../../../derivations/models/moments';
import type { Distribution } from '../../../distributions';
import { lognormal } from '../../../distributions/families/lognormal';
import { capitalised } from '../../../text/names';
import { formatNumber, formula, tex } from '../../../working';
import type { Chart, Operand, Quantity, Work } from '../../../working';

export function corrected(work: Work, threshold: Quantity, span: Operand | undefined): Quantity {
  return work.step('correctedThreshold', {
    title: 'Continuity correction',
    symbol: 's^*',
    why: 'Halfway between the last total that does not exceed $s$ and the first that does.',
    is: span
      ? formula`(floor(${threshold} / ${span}) + 0.5) * ${span}`
      : formula`floor(${threshold}) + 0.5`,
  });
}

export function matchedLognormal(work: Work, { mean, variance }: Moments): Distribution {
  const sigma = work.step('lognormalSigma', {
    title: 'The lognormal with the same two moments',
    name: 'σ of the matching lognormal',
    symbol: tex`\sigma`,
    is: formula`sqrt(ln(1 + ${variance} / ${mean}^2))`,
  });
  const mu = work.step('lognormalMu', {
    title: 'Its other parameter',
    name: 'μ of the matching lognormal',
    symbol: tex`\mu`,
    is: formula`ln(${mean}) - ${sigma}^2 / 2`,
  });
  return lognormal.with({ mu, sigma });
}

export function approximate(work: Work, model: Distribution, level?: Quantity, p?: Quantity) {
  const { name } = model;
  return {
    exceedance:
      level &&
      work.step(`${name}Exceedance`, {
        title: `Chance of exceeding it, by the ${name}`,
        name: `${capitalised(name)} approximation to the chance of exceeding ${formatNumber(level.value)}`,
        symbol: tex`P_{\text{${name}}}(S > s)`,
        is: model.survival(level),
      }),
    percentile:
      p &&
      work.step(`${name}Percentile`, {
        title: `Percentile, by the ${name}`,
        name: `${capitalised(name)} approximation to the percentile`,
        symbol: tex`s_{p,\text{${name}}}`,
        is: model.quantile(p),
      }),
  };
}

export function approximationChart(
  symmetric: Distribution,
  skewed: Distribution | undefined,
  threshold?: Quantity,
): Chart {
  const [from, to] = extentOf(symmetric);
  const extent = [skewed ? Math.max(0, from) : from, to + 0.2 * (to - from)] as const;
  const line = (name: string, model: Distribution) => ({
    name,
    mark: 'line' as const,
    points: curveOf((x) => model.density(x), extent),
  });
  return {
    title: 'Two approximations',
    description:
      'Both have the total’s mean and variance. Where they differ much, neither should be trusted: find the distribution itself.',
    x: { title: 'Total' },
    y: { title: 'Density', includeZero: true },
    series: [line('Normal', symmetric), ...(skewed ? [line('Lognormal', skewed)] : [])],
    marker: threshold && { x: threshold.value, label: 's' },
  };
}
