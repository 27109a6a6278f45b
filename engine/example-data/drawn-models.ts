/** Distributions for practice problems, each with the words that state it. */
import type { Draw } from '../method/draw';
import { numbered, say, table } from '../method/wording';

export interface DrawnSeverity {
  readonly severity: Readonly<Record<string, unknown>>;
  /** Follows "are". */
  readonly words: string;
  /** A typical loss. */
  readonly size: number;
}

const SEVERITIES = {
  exponential(draw: Draw): DrawnSeverity {
    const theta = draw.between(400, 5000, 100);
    return {
      severity: { family: 'exponential', theta },
      words: say`exponential with mean ${theta}`,
      size: theta,
    };
  },
  pareto(draw: Draw): DrawnSeverity {
    const alpha = draw.between(2.5, 5, 0.5);
    const theta = draw.between(1000, 12000, 250);
    return {
      severity: { family: 'pareto', alpha, theta },
      words: say`Pareto with α = ${alpha} and θ = ${theta}`,
      size: theta / (alpha - 1),
    };
  },
  lognormal(draw: Draw): DrawnSeverity {
    const mu = draw.between(6, 8.5, 0.1);
    const sigma = draw.between(0.6, 1.5, 0.1);
    return {
      severity: { family: 'lognormal', mu, sigma },
      words: say`lognormal with μ = ${mu} and σ = ${sigma}`,
      size: Math.exp(mu),
    };
  },
  uniform(draw: Draw): DrawnSeverity {
    const b = draw.between(2000, 20000, 500);
    return {
      severity: { family: 'uniform', a: 0, b },
      words: say`uniform from 0 to ${b}`,
      size: b / 4,
    };
  },
  weibull(draw: Draw): DrawnSeverity {
    const tau = draw.pick(0.4, 0.5, 0.8, 1.5, 2);
    const theta = draw.between(500, 6000, 100);
    return {
      severity: { family: 'weibull', tau, theta },
      words: say`Weibull with τ = ${tau} and θ = ${theta}`,
      size: theta,
    };
  },
  loglogistic(draw: Draw): DrawnSeverity {
    const gamma = draw.between(2, 5, 0.5);
    const theta = draw.between(500, 6000, 100);
    return {
      severity: { family: 'loglogistic', gamma, theta },
      words: say`loglogistic with γ = ${gamma} and θ = ${theta}`,
      size: theta,
    };
  },
  'inverse-weibull'(draw: Draw): DrawnSeverity {
    const tau = draw.between(1.5, 5, 0.5);
    const theta = draw.between(100, 3000, 50);
    return {
      severity: { family: 'inverse-weibull', tau, theta },
      words: say`inverse Weibull with τ = ${tau} and θ = ${theta}`,
      size: theta,
    };
  },
  gamma(draw: Draw): DrawnSeverity {
    const alpha = draw.between(2, 5);
    const theta = draw.between(100, 1500, 50);
    return {
      severity: { family: 'gamma', alpha, theta },
      words: say`gamma with α = ${alpha} and θ = ${theta}`,
      size: alpha * theta,
    };
  },
};

type Name = keyof typeof SEVERITIES;

export const drawSeverity = (draw: Draw, ...among: readonly [Name, ...Name[]]): DrawnSeverity =>
  SEVERITIES[draw.pick(...among)](draw);

export function drawFrequency(draw: Draw, mean = 2) {
  const lambda = draw.near(mean, 0.6, 2);
  const r = draw.between(2, 4);
  const m = Math.ceil(mean * draw.between(3, 5));
  const beta = draw.near(mean / r, 0.4, 2);
  const q = draw.between(0.1, 0.4, 0.05);
  return draw.pick(
    { frequency: { family: 'poisson', lambda }, words: say`Poisson with mean ${lambda}` },
    {
      frequency: { family: 'negative-binomial', r, beta },
      words: say`negative binomial with r = ${r} and β = ${beta}`,
    },
    { frequency: { family: 'binomial', m, q }, words: say`binomial with m = ${m} and q = ${q}` },
  );
}

/** Shares in twentieths, none of them 0, that add up to 1. */
export function drawShares(draw: Draw, count: number): number[] {
  const twentieths = draw.many(count, () => 1);
  for (let left = 20 - count; left > 0; left--) {
    const at = Math.min(draw.between(0, count - 1), draw.between(0, count));
    twentieths[at] = (twentieths[at] ?? 0) + 1;
  }
  return twentieths.map((each) => each / 20);
}

export function drawTableOfLosses(draw: Draw) {
  const probabilities = drawShares(draw, 4);
  const span = draw.pick(1, 10, 50, 100, 500);
  return {
    severity: { family: 'table', probabilities, span },
    span,
    shown: table(
      ['Claim', ...probabilities.map((_, j) => j * span)],
      ['Probability', ...probabilities],
    ),
  };
}

/** Policies by their number of claims: roughly negative binomial, with a variance of mean × (1 + spread). */
export function drawCounts(draw: Draw, mean: number, spread: number) {
  const n = draw.between(500, 5000, 100);
  const r = mean / spread;
  let expected = n * (1 + spread) ** -r;
  const counts = draw.many(5, (k) => {
    if (k > 0) expected *= ((r + k - 1) / k) * (spread / (1 + spread));
    return Math.max(1, Math.round(draw.near(expected, 0.06, 6)));
  });
  return { counts, shown: table(['Claims', ...numbered(5, 0)], ['Policies', ...counts]) };
}

export const drawLine = (draw: Draw): string =>
  draw.pick(
    'motor',
    'household',
    'travel',
    'liability',
    'marine',
    'pet',
    'commercial property',
    'dental',
  );
