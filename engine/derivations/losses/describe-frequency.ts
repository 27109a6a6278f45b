import type { CountDistribution } from '../../distributions';
import { countQuantile, excessOverCount, LARGEST_COUNT } from '../../distributions/count-tails';
import { evaluate, formula, members, prose, refuse, tex, thinned } from '../../working';
import type { Chart, List, Results, Work } from '../../working';
import type { FrequencyModel } from '../models/frequency-input';
import { countMoments, deviationOf, SKEWNESS } from '../models/moments';
import { forEachOf, riskInWords, tailValuesAtRisk, VALUE_AT_RISK } from '../models/risk-measures';
import { recursionConstants } from './panjer';
import { spikes } from './spikes';

export function describeFrequency(
  work: Work,
  { frequency }: FrequencyModel,
  x?: List,
  p?: List,
): Results {
  const constants = frequency.recursion && recursionConstants(work, frequency.recursion);

  work.section('Moments');
  const { mean, variance } = countMoments(work, frequency);
  const standardDeviation = deviationOf(work, variance);
  const third = work.step('countThirdMoment', {
    title: 'Third moment about the mean',
    symbol: tex`\mu_3`,
    is: frequency.counts.thirdMoment(),
  });
  const skewness =
    variance.value > 0
      ? work.step('skewness', { ...SKEWNESS, is: formula`${third} / ${standardDeviation}^3` })
      : undefined;

  work.section('At the values given');
  const functions = x && functionsAt(work, frequency, x);

  work.section('Risk measures');
  const valueAtRisk = p && percentiles(work, frequency, p);
  const tailValueAtRisk =
    p &&
    valueAtRisk &&
    tailValuesAtRisk(work, p, valueAtRisk, (i) =>
      excessOverCount(frequency.counts, mean, valueAtRisk.at(i)),
    );

  work.chart(() => probabilityChart(frequency));
  const chances =
    x &&
    functions &&
    forEachOf(
      x,
      (i) => prose`${x.quantity(i)} with probability ${functions.probability.quantity(i)}`,
    );
  work.conclude(
    prose`The mean is ${mean} and the variance ${variance}. ${chances && prose`The count is ${chances}.`}`,
    p && valueAtRisk ? riskInWords(p, valueAtRisk, tailValueAtRisk) : '',
  );
  return {
    mean,
    variance,
    standardDeviation,
    skewness,
    ...constants,
    ...functions,
    valueAtRisk,
    tailValueAtRisk,
  };
}

function functionsAt(work: Work, frequency: CountDistribution, x: List) {
  const stray = members(x.axis).find(
    (i) => !Number.isInteger(x.value(i)) || x.value(i) < 0 || x.value(i) > LARGEST_COUNT,
  );
  if (stray) refuse(x.path([stray]), 'A number of claims is a whole number from 0 to 10,000,000.');
  return {
    probability: work.list('probability', x.axis, {
      title: 'Chance of exactly that many',
      name: 'Chance of exactly #',
      column: 'Exactly',
      symbol: 'P(N = x_{#})',
      is: (i) => frequency.mass(x.value(i) && x.at(i)),
    }),
    cdf: work.list('cdf', x.axis, {
      title: 'Chance of at most that many',
      name: 'Chance of at most #',
      column: 'At most',
      symbol: 'F(x_{#})',
      is: (i) => frequency.cdf(x.at(i)),
    }),
    survival: work.list('survival', x.axis, {
      title: 'Chance of more',
      name: 'Chance of more than #',
      column: 'More',
      symbol: 'S(x_{#})',
      is: (i) => frequency.survival(x.at(i)),
    }),
  };
}

function percentiles(work: Work, frequency: CountDistribution, p: List): List {
  const counts = p.values.map((level) => countQuantile(frequency, level));
  const beyond = counts.indexOf(Infinity);
  if (beyond >= 0)
    refuse(p.path([beyond + 1]), 'This percentile is above 10,000,000 claims, which is the limit.');
  return work.foundList('valueAtRisk', p.axis, {
    ...VALUE_AT_RISK,
    equation: tex`\mathrm{VaR} = \min\{k : F(k) \ge p\}`,
    from: [p, frequency.mean()].filter((each) => typeof each !== 'number'),
    numerical: false,
    is: counts,
  });
}

function probabilityChart(frequency: CountDistribution): Chart | undefined {
  const low = countQuantile(frequency, 0.0005);
  const high = countQuantile(frequency, 0.9995);
  if (high === Infinity) return undefined;
  const points = thinned(low < 10 ? 0 : low, high).map(
    (k) => [k, evaluate(frequency.mass(k))] as const,
  );
  return {
    title: 'Probabilities',
    description: 'The chance of each number of claims.',
    x: { title: 'Claims', integers: true },
    y: { title: 'Probability', includeZero: true },
    series: [spikes('Probability', points, 1)],
  };
}
