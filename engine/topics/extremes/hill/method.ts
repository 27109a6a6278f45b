import { exceededField } from '../../../derivations/common/exceeded';
import { confidenceField, normalInterval, twoSidedZ } from '../../../derivations/common/interval';
import { orderStatistics, sampleField } from '../../../derivations/common/sample';
import { claimsInTail, divisorField } from '../../../derivations/extremes/hill-divisor';
import { number, probability } from '../../../inputs';
import { defineMethod } from '../../../method/method';
import { formatNumber, formula, percent, prose, refuse, sum, tex } from '../../../working';
import type { List, Quantity, Work } from '../../../working';
import { examples } from './examples';
import { hillPlot } from './hill-plot';

export default defineMethod({
  id: 'hill',
  title: 'Hill estimator',
  topic: 'extremes',
  position: 6,
  summary: 'Estimate a heavy tail’s index from the largest claims, with the Hill plot.',
  conventions:
    'The rank j counts from the smallest claim, from 1; unless it is given, the top tenth lies above it. With m the divisor, the standard error is ξ/√m and the tail is (m/n)(x/u)^−α.',
  keywords: [
    'tail index',
    'extreme value',
    'Fréchet',
    'Pareto tail',
    'threshold',
    'VaR',
    'quantile',
  ],
  inputs: {
    sample: sampleField('In any order.'),
    j: number({
      label: 'Rank of the threshold',
      symbol: 'j',
      integer: true,
      atLeast: 1,
      hint: 'Counted from the smallest claim. A click on the Hill plot sets it.',
    })
      .optional()
      .shown(),
    divisor: divisorField.shown(),
    tailAt: exceededField('x', { above: 0 }).optional(),
    percentile: probability({ label: 'Percentile', symbol: 'q' }).optional(),
    confidence: confidenceField,
  },
  examples,

  solve(work, inputs) {
    const { sample, tailAt, percentile } = inputs;
    if (sample.axis.count < 2) refuse('sample', 'The Hill estimator needs at least two claims.');
    const extra = inputs.divisor === 'n-j+1' ? 1 : 0;

    work.section('The threshold');
    const n = work.step('n', { title: 'Number of claims', symbol: 'n', is: sample.axis.count });
    const x = orderStatistics(work, sample);
    const j = inputs.j ?? topTenth(work, n);
    checkThreshold(x, j.value, inputs.j ? 'j' : 'sample');
    const threshold = work.step('threshold', {
      title: 'Threshold',
      symbol: 'u',
      is: x.at(j.value),
    });
    const m = work.step('divisor', {
      title: 'Claims in the tail',
      symbol: 'm',
      why: `The threshold itself is ${extra ? '' : 'not '}counted. Books differ on this.`,
      is: claimsInTail(inputs.divisor, n, j),
      mistake: {
        message: 'The other divisor has been used. Check whether the threshold itself counts.',
        is: () => claimsInTail(extra ? 'n-j' : 'n-j+1', n, j),
      },
    });

    work.section('The estimate');
    const logExcess = sum(
      ['k', { from: j.value + 1, to: n.value }],
      (k) => formula`ln(${x.at(k)} / ${threshold})`,
    );
    const xi = work.step('xi', {
      title: 'Hill estimate',
      symbol: tex`\hat\xi`,
      why: tex`Above a high threshold the tail is close to Pareto, so $\ln(X/u)$ is close to
          exponential with mean $\xi$.`,
      is: formula`1 / ${m} * ${logExcess}`,
    });
    const alpha = work.step('alpha', {
      title: 'Tail index',
      symbol: tex`\hat\alpha`,
      is: formula`1 / ${xi}`,
      mistake: { message: tex`That is $\xi$. The tail index is its reciprocal.`, is: () => xi },
    });
    const standardError = work.step('standardError', {
      title: 'Standard error',
      name: 'Standard error of ξ',
      symbol: tex`\mathrm{se}`,
      why: 'An exponential’s standard deviation is its mean.',
      is: formula`${xi} / sqrt(${m})`,
    });
    const z = twoSidedZ(work, inputs.confidence);
    const interval = normalInterval(work, { id: 'xi', value: xi, standardError }, z);
    const plot = { ordered: x, j: j.value, extra, z: z.value };
    work.chart(() => hillPlot(plot, 'ξ'));
    work.chart(() => hillPlot(plot, 'α'));

    work.section('The tail');
    const tail = { n, m, threshold, xi, alpha };
    const tailProbability = tailAt && exceedance(work, tail, tailAt);
    const quantile = percentile && tailQuantile(work, tail, percentile);

    work.conclude(
      prose`Above the threshold ${threshold}, the Hill estimate is $\hat\xi$ = ${xi}, so the tail index
        is $\hat\alpha$ = ${alpha}.`,
      prose`A ${percent(inputs.confidence)} interval for $\xi$ runs from ${interval.lower} to
        ${interval.upper}. ${momentsInWords(alpha.value)}
        ${tailProbability && prose`A claim exceeds ${tailAt} with probability ${tailProbability}.`}
        ${quantile && prose`The ${percent(percentile)} quantile is ${quantile}.`}`,
    );
    return { j, threshold, xi, alpha, standardError, interval, tailProbability, quantile };
  },
});

function topTenth(work: Work, n: Quantity): Quantity {
  const j = work.step('j', {
    title: 'Rank of the threshold',
    symbol: 'j',
    why: 'None was given, so the largest tenth of the claims lie above it. Check it on the Hill plot.',
    is: n.value - Math.ceil(n.value / 10),
  });
  work.imply('j', () => [Float64Array.of(j.value)]);
  return j;
}

function checkThreshold(ordered: List, j: number, input: string): void {
  const n = ordered.axis.count;
  if (j >= n) {
    refuse(
      input,
      `There are ${formatNumber(n)} claims, so j can be at most ${formatNumber(n - 1)}: some must lie above it.`,
    );
  }
  if (ordered.value(j) === 0) {
    refuse(input, 'The threshold is a claim of 0, which has no logarithm. Choose a larger j.');
  }
  if (ordered.value(j) === ordered.value(n)) {
    refuse(
      input,
      'No claim is larger than the threshold, so the tail cannot be seen. Choose a smaller j.',
    );
  }
}

type Tail = Readonly<Record<'n' | 'm' | 'threshold' | 'xi' | 'alpha', Quantity>>;

function exceedance(work: Work, { n, m, threshold, alpha }: Tail, x: Quantity): Quantity {
  if (x.value < threshold.value) {
    refuse(
      'tailAt',
      `The fitted tail starts at ${formatNumber(threshold.value)}. Give an amount at least that large.`,
    );
  }
  return work.step('tailProbability', {
    title: 'Chance of a larger claim',
    symbol: tex`\hat S(x)`,
    why: 'The share of claims in the tail, times the Pareto chance of going on from $u$ to $x$.',
    is: formula`${m} / ${n} * (${x} / ${threshold})^(-${alpha})`,
  });
}

function tailQuantile(work: Work, { n, m, threshold, xi }: Tail, q: Quantity): Quantity {
  const lowest = 1 - m.value / n.value;
  if (q.value < lowest) {
    refuse(
      'percentile',
      `The fitted tail covers only percentiles from ${formatNumber(100 * lowest)}% up. Give a higher one, or lower j.`,
    );
  }
  return work.step('quantile', {
    title: 'Quantile',
    symbol: tex`\hat x_q`,
    why: tex`Set $\hat S(x) = 1 - q$ and solve for $x$.`,
    is: formula`${threshold} * (${m} / (${n} * (1 - ${q})))^${xi}`,
  });
}

function momentsInWords(alpha: number): string {
  if (alpha <= 1) return 'A tail this heavy has no finite mean.';
  if (alpha <= 2) return 'A tail this heavy has a finite mean but no finite variance.';
  return 'A tail like this has a finite mean and variance.';
}
