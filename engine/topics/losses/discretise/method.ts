import { discretised, ruleField } from '../../../derivations/losses/lattice';
import { spikes } from '../../../derivations/losses/spikes';
import { ceilingOf, curveOf } from '../../../derivations/models/curves';
import { forEachOf } from '../../../derivations/models/risk-measures';
import { severityField, spanField } from '../../../derivations/models/severity-input';
import type { Distribution } from '../../../distributions';
import { list, number } from '../../../inputs';
import { defineMethod } from '../../../method/method';
import {
  evaluate,
  formula,
  holds,
  lineSeries,
  members,
  prose,
  refuse,
  sum,
  tex,
} from '../../../working';
import type { Chart, List, Quantity, Work } from '../../../working';
import { examples } from './examples';

const MOST_POINTS = 5000;

export default defineMethod({
  id: 'discretise',
  title: 'Discretise a severity',
  topic: 'losses',
  position: 7,
  summary: 'Puts a loss on a grid, by rounding or by matching the mean on each interval.',
  keywords: [
    'discretize',
    'arithmetic distribution',
    'mass dispersal',
    'local moment matching',
    'span',
  ],
  inputs: {
    severity: severityField,
    span: spanField,
    rule: ruleField.shown(),
    points: number({
      label: 'Number of points',
      symbol: 'n',
      integer: true,
      atLeast: 1,
      atMost: MOST_POINTS,
      hint: 'Counting the one at 0.',
    }),
    between: list(
      { title: 'End', letter: 'i', first: 1 },
      {
        label: 'Chance of lying between',
        symbol: 'c_{#}',
        atLeast: 0,
        hint: 'Two amounts, both included.',
      },
    ).optional(),
  },
  examples,

  solve(work, inputs) {
    const { span, between, points } = inputs;
    work.section('The loss');
    const { severity } = inputs.severity(work);

    work.section(inputs.rule === 'rounding' ? 'The method of rounding' : 'Local moment matching');
    const probabilities = discretised(severity, span, inputs.rule).write(work, points.value);

    work.section('Between the two amounts');
    const probabilityBetween =
      between &&
      chanceBetween(
        work,
        probabilities,
        span,
        between,
        inputs.rule === 'rounding' ? severity : undefined,
      );

    work.chart(() => againstDensity(severity, probabilities, span.value));
    const first = prose`The first probabilities are ${forEachOf(probabilities, (j) => prose`${probabilities.quantity(j)} at ${j * span.value}`)}.`;
    if (between)
      work.conclude(
        prose`On the grid, a loss lies between ${between.quantity(1)} and ${between.quantity(2)} with probability ${probabilityBetween}.`,
        first,
      );
    else work.conclude(first);
    return { probabilities, probabilityBetween };
  },
});

/** Where losses are `rounded`, the points' chances add up to one difference. */
function chanceBetween(
  work: Work,
  masses: List,
  span: Quantity,
  ends: List,
  rounded?: Distribution,
): Quantity {
  const low = ends.value(1);
  const high = ends.value(2);
  if (ends.axis.count !== 2 || high < low)
    refuse(ends.path(), 'Give two amounts, the lower first.');
  if (holds(masses.axis.count * span.value, '≤', high)) {
    refuse(
      'points',
      `The grid stops short of the upper amount. It needs ${Math.floor(high / span.value + 1e-9) + 1} points.`,
    );
  }
  const inside = members(masses.axis).filter(
    (j) => holds(low, '≤', j * span.value) && holds(j * span.value, '≤', high),
  );
  const first = inside[0] ?? 0;
  const edges = {
    lower: formula`(${first} - 0.5) * ${span}`,
    upper: formula`(${inside.at(-1) ?? 0} + 0.5) * ${span}`,
  };
  const added = inside.length > 0 ? sum(['j', inside], (j) => masses.at(j)) : 0;
  const difference =
    rounded &&
    first > 0 &&
    formula`${rounded.cdf(edges.upper, true)} - ${rounded.cdf(edges.lower, true)}`;
  // Far out in the tail the difference loses its digits.
  const isShort = difference && evaluate(difference) > 1e-4;
  return work.step('probabilityBetween', {
    title: 'The points that lie between them',
    why: isShort
      ? 'Together they take every loss from half a span below the first to half a span above the last.'
      : undefined,
    name: 'Chance of a loss between the two amounts',
    symbol: tex`P(c_1 \le X \le c_2)`,
    is: isShort ? difference : added,
  });
}

function againstDensity(severity: Distribution, masses: List, h: number): Chart {
  const heights = members(masses.axis).map((j) => [j * h, masses.value(j) / h] as const);
  const density = severity.formulas.hasMasses
    ? []
    : curveOf((x) => severity.density(x), [0, (masses.axis.count - 0.5) * h]);
  return {
    title: 'Against the density',
    description:
      'Each probability is divided by the span, so that it can be set against the density. The point at 0 collects from only one side.',
    x: { title: 'Loss' },
    y: {
      title: 'Probability for each unit of loss',
      includeZero: true,
      domain: heights.length > 20 ? ceilingOf(density) : undefined,
    },
    series: [spikes('On the grid', heights, h), lineSeries('Density', density)],
  };
}
