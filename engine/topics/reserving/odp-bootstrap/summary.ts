/** What the simulations show: their moments and percentiles. */
import { formatNumber, formula, prose, sum, tex } from '../../../working';
import type { About, Axis, List, Quantity, Routine, Work } from '../../../working';
import type { simulate } from './bootstrap-simulation';

const USUAL_PERCENTILES = [0.5, 0.75, 0.9, 0.95, 0.99, 0.995];
export const PERCENTILES = { title: 'Percentile', letter: 'k', first: 1 };

/** What the simulations were made from. */
type Sources = Pick<Routine, 'from'> & Pick<About, 'uses'>;

export function simulatedMoments(
  work: Work,
  { meanByYear, deviationByYear, totals }: ReturnType<typeof simulate>,
  years: Axis,
  simulations: Quantity,
  sources: Sources,
) {
  const byYear = work.foundList('meanByYear', years, {
    title: 'Mean of each year',
    name: 'Mean',
    symbol: tex`\bar R_{#}`,
    equation: tex`\bar R_i = \frac{1}{N}\sum_{s=1}^{N} R_i^{(s)}`,
    is: meanByYear,
    ...sources,
  });
  const errors = work.foundList('standardErrors', years, {
    title: 'Standard deviation',
    symbol: tex`\mathrm{se}_{#}`,
    equation: tex`\mathrm{se}_i^2 = \frac{1}{N-1}\sum_{s=1}^{N} (R_i^{(s)} - \bar R_i)^2`,
    is: deviationByYear,
    ...sources,
  });
  const mean = work.step('mean', {
    title: 'Mean of the total',
    symbol: tex`\bar R`,
    is: sum(years, (i) => byYear.at(i)),
  });
  const squares = totals.reduce((total, each) => total + (each - mean.value) ** 2, 0);
  const standardError = work.found('standardError', {
    title: 'Prediction error of the total',
    symbol: tex`\mathrm{se}`,
    equation: tex`\mathrm{se}^2 = \frac{1}{N-1}\sum_{s=1}^{N} (R^{(s)} - \bar R)^2`,
    is: Math.sqrt(squares / (totals.length - 1)),
    ...sources,
  });
  const noise = work.step('simulationError', {
    title: 'Simulation error of the mean',
    symbol: tex`\epsilon`,
    why: 'Another seed would move the mean by about this much.',
    is: formula`${standardError} / sqrt(${simulations})`,
  });
  return { byYear, errors, mean, standardError, noise };
}

export function simulatedPercentiles(
  work: Work,
  sorted: Float64Array,
  asked: List | undefined,
  sources: Sources,
): List {
  const levels = asked ? [...asked.values] : USUAL_PERCENTILES;
  const labels = levels.map((level) => `${formatNumber(100 * level)}%`);
  const rank = (level: number) => Math.max(1, Math.ceil(sorted.length * level - 1e-9));
  const axis = { ...PERCENTILES, count: levels.length, labels };
  return work.foundList('percentiles', axis, {
    title: 'Percentiles of the total',
    name: 'Outstanding amount at #',
    column: 'Outstanding claims',
    symbol: 'q_{#}',
    why: 'Read from the simulated totals in order.',
    equation: tex`q = R_{(\lceil Np \rceil)}`,
    is: Float64Array.from(levels, (level) => sorted[rank(level) - 1] ?? NaN),
    ...sources,
  });
}

/** A normal's standard deviation is 0.74 of its interquartile range; this is far beyond that. */
const HEAVY_TAILED = 1.1;

/** A resampled column near 0 gives a huge factor, and such a ratio may have no variance at all. */
export function warnIfUnstable(work: Work, sorted: Float64Array, standardError: Quantity): void {
  const quartile = (share: number) => sorted[Math.floor(sorted.length * share)] ?? NaN;
  const spread = quartile(0.75) - quartile(0.25);
  if (spread === 0 || standardError.value <= HEAVY_TAILED * spread) return;
  work.warn(
    'A few extreme simulations dominate the mean and the prediction error, which will change ' +
      'with the seed. Rely on the percentiles, and look for an outlier among the residuals.',
  );
}

export function highestInWords(percentiles: List) {
  const k = percentiles.values.indexOf(Math.max(...percentiles.values)) + 1;
  return prose`In ${percentiles.axis.labels?.[k - 1]} of the simulations they are at most ${percentiles.quantity(k)}.`;
}
