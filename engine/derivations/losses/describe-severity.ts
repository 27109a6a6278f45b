import type { Distribution } from '../../distributions';
import { evaluate, formula, lineSeries, members, prose, tex } from '../../working';
import type { About, Chart, List, Operand, Results, Work } from '../../working';
import { ceilingOf, curveOf, extentOf } from '../models/curves';
import {
  deviationOf,
  lossMoments,
  noteMissingMoment,
  SKEWNESS,
  thirdCentralMoment,
} from '../models/moments';
import { forEachOf, riskInWords, tailValuesAtRisk, VALUE_AT_RISK } from '../models/risk-measures';

export const HAZARD = tex`\frac{f(x)}{S(x)}`;
export const MEAN_EXCESS = tex`\frac{1}{S(x)}\int_x^\infty S(t)\,dt`;

export function describeSeverity(work: Work, severity: Distribution, x?: List, p?: List): Results {
  work.section('Moments');
  const moments = shapeOf(work, severity);

  work.section('At the values given');
  const functions = x && functionsAt(work, severity, x);

  work.section('Risk measures');
  const valueAtRisk =
    p &&
    work.list('valueAtRisk', p.axis, { ...VALUE_AT_RISK, is: (i) => severity.quantile(p.at(i)) });
  const tailValueAtRisk =
    p &&
    valueAtRisk &&
    tailValuesAtRisk(work, p, valueAtRisk, (i) => severity.excessMoment(1, valueAtRisk.at(i)));

  drawCharts(work, severity);
  const { mean, variance } = moments;
  const inWords = (value: typeof mean) => (Number.isFinite(value.value) ? value : 'infinite');
  const chances =
    x &&
    functions &&
    forEachOf(x, (i) => prose`${x.quantity(i)} with probability ${functions.survival.quantity(i)}`);
  work.conclude(
    prose`The mean is ${inWords(mean)} and the variance ${inWords(variance)}. ${chances && prose`A loss exceeds ${chances}.`}`,
    p && valueAtRisk ? riskInWords(p, valueAtRisk, tailValueAtRisk) : '',
  );
  return { ...moments, ...functions, valueAtRisk, tailValueAtRisk };
}

function shapeOf(work: Work, severity: Distribution) {
  const { mean, second, variance } = lossMoments(work, severity);
  if (!severity.hasMoment(2)) return { mean, variance };
  const standardDeviation = deviationOf(work, variance);
  const coefficientOfVariation =
    mean.value > 0
      ? work.step('coefficientOfVariation', {
          title: 'Coefficient of variation',
          symbol: tex`\mathrm{CV}`,
          is: formula`${standardDeviation} / ${mean}`,
        })
      : undefined;
  const spread = { mean, variance, standardDeviation, coefficientOfVariation };
  if (variance.value === 0) return spread;
  const skewness = noteMissingMoment(work, severity, 3)
    ? Infinity
    : (severity.formulas.skewness?.() ??
      formula`${thirdCentralMoment(work, severity, { mean, second })} / ${standardDeviation}^3`);
  return {
    ...spread,
    skewness: work.step('skewness', { ...SKEWNESS, mayBeInfinite: true, is: skewness }),
  };
}

const ifKnown = (operand: Operand) => (Number.isNaN(evaluate(operand)) ? undefined : operand);

function functionsAt(work: Work, severity: Distribution, x: List) {
  const { hasMasses, hazard: hasHazard } = severity.formulas;
  const each = (id: string, about: About, cell: (i: number) => Operand | undefined) =>
    work.list(id, x.axis, { ...about, mayBeInfinite: true, is: cell });

  const density = hasMasses
    ? undefined
    : each('density', { title: 'Density', name: 'Density at #', symbol: 'f(x_{#})' }, (i) =>
        ifKnown(severity.density(x.at(i))),
      );
  const probability = hasMasses
    ? each(
        'probability',
        {
          title: 'Chance of exactly that amount',
          name: 'Chance of exactly #',
          column: 'Probability',
          symbol: 'P(X = x_{#})',
        },
        (i) => formula`${severity.survival(x.at(i), true)} - ${severity.survival(x.at(i))}`,
      )
    : undefined;
  const cdf = each(
    'cdf',
    {
      title: 'Distribution function',
      name: 'Chance of at most #',
      column: 'At most',
      symbol: 'F(x_{#})',
    },
    (i) => severity.cdf(x.at(i)),
  );
  const survival = each(
    'survival',
    {
      title: 'Survival function',
      name: 'Chance of more than #',
      column: 'More',
      symbol: 'S(x_{#})',
    },
    (i) => severity.survival(x.at(i)),
  );

  // Both are conditional on exceeding x.
  const ifExceeded = (i: number, operand: Operand) =>
    x.value(i) < evaluate(severity.to) ? ifKnown(operand) : undefined;
  // So far out, the two steps have underflowed, though their ratio has not.
  const byFormula = (i: number) => hasHazard || survival.value(i) < 1e-280;
  const hazard =
    density &&
    each(
      'hazard',
      {
        title: 'Hazard rate',
        name: 'Hazard rate at #',
        symbol: 'h(x_{#})',
        definition: hasHazard && HAZARD,
      },
      (i) =>
        ifExceeded(
          i,
          byFormula(i) ? severity.hazard(x.at(i)) : formula`${density.at(i)} / ${survival.at(i)}`,
        ),
    );
  const limitedMean = each(
    'limitedMean',
    {
      title: 'Limited mean',
      name: 'Mean limited at #',
      symbol: tex`E[X \wedge x_{#}]`,
      mistake: {
        message: 'The losses above the limit have been left out. Each of them counts as the limit.',
        is: ({ i, right }) => formula`${right} - ${x.at(i)} * ${survival.at(i)}`,
      },
    },
    (i) => severity.limitedMoment(1, x.at(i)),
  );
  const meanExcess = each(
    'meanExcess',
    {
      title: 'Mean excess',
      name: 'Mean excess over #',
      symbol: 'e(x_{#})',
      definition: MEAN_EXCESS,
      mistake: {
        message: 'That is the mean excess per loss. Divide by the chance of exceeding the amount.',
        is: ({ i }) => severity.excessMoment(1, x.at(i)),
      },
    },
    (i) => ifExceeded(i, severity.meanExcess(x.at(i))),
  );
  const isBeyond = (i: number) => x.value(i) >= evaluate(severity.to);
  const isBlank = (i: number) => [density, hazard, meanExcess].some((list) => list && !list.has(i));
  if (members(x.axis).some(isBeyond))
    work.note('Where no loss exceeds $x$, the hazard rate and the mean excess are not defined.');
  if (members(x.axis).some((i) => isBlank(i) && !isBeyond(i)))
    work.warn('A figure is left blank where it cannot be calculated to six digits.', x.path());
  return { density, probability, cdf, survival, hazard, limitedMean, meanExcess };
}

function drawCharts(work: Work, severity: Distribution): void {
  function draw(title: string, description: string, build: (x: Operand) => Operand): void {
    work.chart((): Chart | undefined => {
      const points = curveOf(build, extentOf(severity));
      if (points.length < 2) return undefined;
      return {
        title,
        description,
        x: { title: 'Loss' },
        y: { title, includeZero: true, domain: ceilingOf(points) },
        series: [lineSeries(title, points)],
      };
    });
  }
  const { hasMasses } = severity.formulas;
  if (!hasMasses)
    draw(
      'Density',
      'The area under the curve between two amounts is the chance of a loss between them.',
      (x) => severity.density(x),
    );
  draw('Survival', 'The chance of a loss above each amount.', (x) => severity.survival(x));
  if (!hasMasses)
    draw('Hazard rate', 'A hazard rate that falls is a sign of a heavy tail.', (x) =>
      severity.hazard(x),
    );
  if (severity.hasMoment(1))
    draw('Mean excess', 'A mean excess that rises is a sign of a heavy tail.', (x) =>
      severity.meanExcess(x),
    );
}
