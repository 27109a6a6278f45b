import { checkSymmetric, squareField } from '../../../derivations/common/symmetric';
import { totalOf } from '../../../derivations/common/total';
import { goesWith, list, number, optional, probability, records } from '../../../inputs';
import { defineMethod } from '../../../method/method';
import {
  asFunction,
  curve,
  formula,
  members,
  percent,
  plus,
  prose,
  refuse,
  sum,
  tex,
} from '../../../working';
import type { List, Matrix, Operand, Quantity, Work } from '../../../working';
import { examples } from './examples';

const LINES = { title: 'Line', letter: 'i', first: 1 };
const COEFFICIENT = { atLeast: 0, below: 10, advice: 'Type it as 0.12 or 12%.' };
const MOST_LINES = 50;

export default defineMethod({
  id: 'risk-margin',
  title: 'Risk margin',
  topic: 'reserving',
  position: 14,
  summary: 'The margin over a central estimate that gives a chosen probability of adequacy.',
  conventions: 'The sources of a single estimate’s uncertainty are independent.',
  keywords: [
    'coefficient of variation',
    'CoV',
    'systemic risk',
    'independent risk',
    'diversification',
    'Marshall',
    'risk adjustment',
  ],
  inputs: {
    estimate: optional(
      number({ label: 'One central estimate', meaning: 'central estimate', symbol: 'M', above: 0 }),
    ),
    coefficientsOfVariation: goesWith(
      'estimate',
      list(
        { title: 'Source', letter: 'i', first: 1 },
        {
          label: 'Coefficients of variation',
          symbol: 'c_{#}',
          hint: 'One for each independent source of risk.',
          ...COEFFICIENT,
        },
      ),
    ),
    lines: optional(
      records(
        LINES,
        { label: 'Several lines' },
        {
          estimate: { label: 'Estimate', symbol: 'M_{#}', above: 0 },
          coefficientOfVariation: {
            label: 'CoV',
            meaning: 'coefficient of variation',
            symbol: 'c_{#}',
            ...COEFFICIENT,
          },
        },
      ),
    ),
    correlations: goesWith(
      'lines',
      optional(
        squareField(LINES, {
          label: 'Correlations',
          symbol: tex`\rho_{#,#}`,
          atLeast: -1,
          atMost: 1,
          hint: 'Without them, the lines are independent.',
        }),
      ),
    ),
    p: probability({ label: 'Probability of adequacy', symbol: 'p' }),
  },
  alternatives: [['estimate', 'lines']],
  examples,

  solve(work, { estimate, coefficientsOfVariation: sources, lines, correlations, p }) {
    work.section('The combined uncertainty');
    const { mean, coefficient } = lines
      ? combineLines(work, lines, correlations)
      : combineSources(work, estimate, sources);

    work.section('The margin');
    work.mistake(
      'z',
      'That is the percentile for a two-sided interval. A margin guards one side only.',
      () => formula`normalQuantile((1 + ${p}) / 2)`,
    );
    const z = work.step(
      'z',
      { title: 'Normal percentile', symbol: 'z' },
      formula`normalQuantile(${p})`,
    );
    const normalMargin = work.step(
      'normalMargin',
      { title: 'Margin, if the outcome is normal', symbol: tex`\mathrm{RM}_N` },
      normal(mean, coefficient, z),
    );
    const sigma = work.step(
      'sigma',
      { title: 'The lognormal with this coefficient of variation', symbol: tex`\sigma` },
      formula`sqrt(ln(1 + ${coefficient}^2))`,
    );
    const lognormalMargin = work.step(
      'lognormalMargin',
      { title: 'Margin, if the outcome is lognormal', symbol: tex`\mathrm{RM}_L` },
      lognormal(mean, sigma, z),
    );

    work.chart(() => {
      const along = (margin: (score: Operand) => Operand) =>
        curve(
          asFunction((level) => margin(formula`normalQuantile(${level})`)),
          Math.min(0.5, p.value),
          Math.max(0.995, p.value),
        );
      return {
        title: 'Margin against adequacy',
        description:
          'The lognormal asks for less than the normal at moderate levels, and more far into the tail.',
        x: { title: 'Probability of adequacy' },
        y: { title: 'Risk margin' },
        series: [
          {
            name: 'Normal',
            mark: 'line',
            points: along((score) => normal(mean, coefficient, score)),
          },
          {
            name: 'Lognormal',
            mark: 'line',
            points: along((score) => lognormal(mean, sigma, score)),
          },
        ],
        marker: { x: p.value, label: 'p' },
      };
    });
    work.conclude(
      prose`For ${percent(p)} adequacy the risk margin is ${normalMargin}, or ${lognormalMargin} if the outcome is lognormal.`,
      prose`The combined coefficient of variation is ${percent(coefficient)}.`,
    );
    return { coefficientOfVariation: coefficient, normalMargin, lognormalMargin };
  },
});

const normal = (mean: Operand, coefficient: Operand, z: Operand) =>
  formula`${mean} * ${coefficient} * ${z}`;

const lognormal = (mean: Operand, sigma: Operand, z: Operand) =>
  formula`${mean} * (exp(${z} * ${sigma} - ${sigma}^2 / 2) - 1)`;

const COMBINED = { title: 'Combined coefficient of variation', symbol: 'c' };

function combineSources(work: Work, estimate?: Quantity, sources?: List) {
  if (!estimate || !sources) refuse('estimate', 'Fill in the central estimate.');
  const squares = sum(sources.axis, (i) => formula`${sources.at(i)}^2`);
  const why = 'The sources are independent, so their variances add.';
  work.mistake(
    'coefficientOfVariation',
    'The coefficients have been added. The sources are independent, so add their squares.',
    () => sum(sources.axis, (i) => sources.at(i)),
  );
  return {
    mean: estimate,
    coefficient: work.step(
      'coefficientOfVariation',
      { ...COMBINED, why },
      formula`sqrt(${squares})`,
    ),
  };
}

function combineLines(
  work: Work,
  { estimate, coefficientOfVariation }: Record<'estimate' | 'coefficientOfVariation', List>,
  correlations?: Matrix,
) {
  const lines = estimate.axis;
  if (lines.count > MOST_LINES)
    refuse('lines', `There are ${lines.count} lines. The limit is ${MOST_LINES}.`);
  if (correlations) {
    checkSymmetric(work, correlations, lines.count);
    const odd = members(lines).find((i) => correlations.value(i, i) !== 1);
    if (odd) refuse(correlations.path([odd, odd]), 'A line’s correlation with itself must be 1.');
  }
  const deviations = work.list(
    'deviations',
    { title: 'Standard deviation of each line', column: 'Deviation', symbol: 's_{#}' },
    lines,
    (i) => formula`${estimate.at(i)} * ${coefficientOfVariation.at(i)}`,
  );
  const mean = totalOf(work, 'estimate', 'Total estimate', 'M', estimate);
  const pairs = members(lines).flatMap((i) =>
    members(lines)
      .filter((k) => k > i && correlations?.value(i, k))
      .map(
        (k) =>
          correlations &&
          formula`2 * ${correlations.at(i, k)} * ${deviations.at(i)} * ${deviations.at(k)}`,
      ),
  );
  work.mistake('variance', 'The correlations have been ignored.', () =>
    sum(lines, (i) => formula`${deviations.at(i)}^2`),
  );
  const variance = work.step(
    'variance',
    { title: 'Variance of the total', symbol: 'V' },
    plus(
      sum(lines, (i) => formula`${deviations.at(i)}^2`),
      ...pairs,
    ),
  );
  return {
    mean,
    coefficient: work.step(
      'coefficientOfVariation',
      COMBINED,
      formula`sqrt(${variance}) / ${mean}`,
    ),
  };
}
