/** What a sample says of each kind of question. */
import type { Expression } from '../../working';

export interface Statistic {
  /** The question's symbol: P, E, Var and so on. */
  readonly kind: string;
  readonly of: Expression;
  /** Its second operand. */
  readonly at: Expression;
  readonly given?: Expression;
}

type Sample = Float64Array;

const meanOf = (sample: Sample): number =>
  sample.reduce((total, x) => total + x, 0) / sample.length;

function central(sample: Sample, order: number): number {
  const mean = meanOf(sample);
  return meanOf(sample.map((x) => (x - mean) ** order));
}

const varianceOf = (sample: Sample): number =>
  (central(sample, 2) * sample.length) / (sample.length - 1);

function covarianceOf(first: Sample, second: Sample): number {
  const [a, b] = [meanOf(first), meanOf(second)];
  return (
    (meanOf(first.map((x, at) => (x - a) * ((second[at] ?? NaN) - b))) * first.length) /
    (first.length - 1)
  );
}

const quantileOf = (sample: Sample, level: number): number =>
  sample.toSorted()[Math.max(0, Math.ceil(level * sample.length) - 1)] ?? NaN;

/** Each takes the draws of the first operand, and those of the second. */
export const ESTIMATORS: Readonly<Record<string, (first: Sample, second: Sample) => number>> = {
  P: meanOf,
  E: meanOf,
  Var: varianceOf,
  SD: (sample) => Math.sqrt(varianceOf(sample)),
  CV: (sample) => Math.sqrt(varianceOf(sample)) / meanOf(sample),
  Skew: (sample) => central(sample, 3) / central(sample, 2) ** 1.5,
  Kurt: (sample) => central(sample, 4) / central(sample, 2) ** 2,
  Cov: covarianceOf,
  Corr: (first, second) =>
    covarianceOf(first, second) / Math.sqrt(varianceOf(first) * varianceOf(second)),
  F: (sample, [point = NaN]) => meanOf(sample.map((x) => Number(x <= point))),
  S: (sample, [point = NaN]) => meanOf(sample.map((x) => Number(x > point))),
  median: (sample) => quantileOf(sample, 0.5),
  VaR: (sample, [level = NaN]) => quantileOf(sample, level),
  TVaR(sample, [level = NaN]) {
    const threshold = quantileOf(sample, level);
    return threshold + meanOf(sample.map((x) => Math.max(0, x - threshold))) / (1 - level);
  },
};

const BATCHES = 25;

/** The standard error is from the spread among batches, which serves for any statistic. */
export function estimateOf(kind: string, first: Sample, second: Sample) {
  const estimator = ESTIMATORS[kind];
  if (!estimator || first.length < 4 * BATCHES) return undefined;
  const size = Math.floor(first.length / BATCHES);
  const batches = Float64Array.from({ length: BATCHES }, (_, at) =>
    estimator(
      first.subarray(at * size, (at + 1) * size),
      second.subarray(at * size, (at + 1) * size),
    ),
  );
  return { estimate: estimator(first, second), error: Math.sqrt(varianceOf(batches) / BATCHES) };
}
