/** Claims inflation from the experience period to the future one. */
import { choice, group, rate } from '../../inputs';
import { box, dottedSeries, evaluate, formatNumber, formula, tex, unless } from '../../working';
import type {
  Chart,
  ChartSeries,
  Expression,
  Mistake,
  Operand,
  Point,
  Quantity,
  Work,
} from '../../working';
import { fittedInflation, historyField } from './fitted-trend';
import { BASIS_NAMES, periodField, type Basis, type Period } from './period';

export const trendField = group(
  { label: 'Trend' },
  {
    inflation: rate({ label: 'Claims inflation a year', symbol: 'i' }).optional(),
    history: historyField.optional(),
    experience: periodField('Experience period', 't_E', 'accident'),
    target: periodField('Period to be priced', 't_F', 'policy'),
    averaging: choice({ label: 'Averaging within a period' }, [
      { value: 'growth', label: 'Mean of (1 + i)ᵗ' },
      { value: 'discount', label: 'Mean of (1 + i)⁻ᵗ' },
      { value: 'midpoint', label: 'At the average loss date' },
    ]).withDefault('growth'),
  },
  [['inflation', 'history']],
);

export type Trend = ReturnType<typeof trendField.read>;

interface Spread {
  /** How a period's losses are spread over time. */
  readonly why: string;
  /** The mean of `power` over that spread, as an integral. */
  readonly integral: (power: string) => string;
  /** Years from the period's start to its average loss. */
  readonly midpoint: Operand;
  /** The density of its losses, from the period's start. */
  readonly outline: readonly Point[];
  readonly growth: (i: Operand, delta: Operand) => Expression;
  readonly discount: (i: Operand, delta: Operand) => Expression;
}

/** So near 0 a closed form subtracts two large terms, and the start of its series is nearer the truth. */
const isSlight = (delta: Operand) => [formula`abs(${delta})`, '<', 0.002] as const;

const SPREADS: Readonly<Record<Basis, Spread>> = {
  accident: {
    why: 'An accident year’s losses are spread evenly over that year.',
    integral: (power) => tex`\int_0^1 ${power}\,dt`,
    midpoint: 0.5,
    outline: box([0, 0], [1, 1]),
    growth: (i, delta) => formula`${i} / ${delta}`,
    discount: (i, delta) => formula`${i} / ((1 + ${i}) * ${delta})`,
  },
  policy: {
    why: 'A policy year’s losses build up for a year as policies are written, then fall away over the next.',
    integral: (power) => tex`\int_0^1 t\,${power}\,dt + \int_1^2 (2-t)\,${power}\,dt`,
    midpoint: 1,
    outline: [
      [0, 0],
      [2, 0],
      [1, 1],
    ],
    growth: (i, delta) => formula`(${i} / ${delta})^2`,
    discount: (i, delta) => formula`(${i} / ((1 + ${i}) * ${delta}))^2`,
  },
  'new-business': {
    why: 'A new line’s exposure, and so its losses, grow evenly from nothing over the year.',
    integral: (power) => tex`\int_0^1 2t\,${power}\,dt`,
    midpoint: formula`2 / 3`,
    outline: [
      [0, 0],
      [1, 0],
      [1, 2],
    ],
    growth: (i, delta) =>
      unless(
        isSlight(delta),
        formula`1 + 2 * ${delta} / 3 + ${delta}^2 / 4 + ${delta}^3 / 15`,
        formula`2 * (1 + ${i}) / ${delta} - 2 * ${i} / ${delta}^2`,
      ),
    discount: (i, delta) =>
      unless(
        isSlight(delta),
        formula`1 - 2 * ${delta} / 3 + ${delta}^2 / 4 - ${delta}^3 / 15`,
        formula`2 * (${i} - ${delta}) / ((1 + ${i}) * ${delta}^2)`,
      ),
  },
};

const FACTOR = { title: 'Trend factor', symbol: 'T' };

export function trendFactor(work: Work, trend: Trend): Quantity {
  const { experience, target, averaging } = trend;
  const i = trend.inflation ?? fittedInflation(work, trend.history);
  if (target.year.value < experience.year.value) {
    work.warn(
      'The period to be priced is before the experience, so the trend runs backwards.',
      'trend.target.year',
    );
  }
  if (averaging === 'midpoint') return trendBetweenMidpoints(work, trend, i);

  const betweenStarts = formula`(1 + ${i})^(${target.year} - ${experience.year})`;
  if (experience.basis === target.basis || i.value === 0) {
    const why =
      i.value === 0
        ? 'There is no inflation.'
        : 'Both periods spread their losses in the same way, so only the years between them count.';
    return work.step('trendFactor', {
      ...FACTOR,
      why,
      is: betweenStarts,
      mistake: periodMistakes(i),
    });
  }

  const delta = work.step('forceOfInflation', {
    title: 'Force of inflation',
    symbol: tex`\delta`,
    is: formula`ln(1 + ${i})`,
  });
  const average = (id: string, letter: string, { basis, year }: Period) => {
    const spread = SPREADS[basis];
    const integral = spread.integral(averaging === 'growth' ? '(1+i)^t' : '(1+i)^{-t}');
    return work.step(id, {
      title: `Average ${averaging} within ${BASIS_NAMES[basis]} ${year.value}`,
      symbol: `A_${letter}`,
      why: spread.why,
      definition: integral,
      is: spread[averaging](i, delta),
    });
  };
  const past = average('experienceAverage', 'E', experience);
  const future = average('targetAverage', 'F', target);
  return work.step('trendFactor', {
    ...FACTOR,
    why: 'Inflation from the start of one period to the start of the other, adjusted for when the losses fall in each.',
    is:
      averaging === 'growth'
        ? formula`${betweenStarts} * (${future} / ${past})`
        : formula`${betweenStarts} * (${past} / ${future})`,
    mistake: [
      ...periodMistakes(i),
      {
        message:
          'The trend period is the gap between the years’ starts. Their losses fall at different points of the two periods, so measure between average accident dates.',
        is: () => betweenStarts,
      },
    ],
  });
}

const periodMistakes = (i: Quantity): Mistake[] => [
  {
    message: 'The trend period is a year too long. Measure it between the average accident dates.',
    is: ({ right }) => formula`${right} * (1 + ${i})`,
  },
  {
    message: 'The trend period is a year too short. Measure it between the average accident dates.',
    is: ({ right }) => formula`${right} / (1 + ${i})`,
  },
];

function trendBetweenMidpoints(
  work: Work,
  { experience, target }: Trend,
  inflation: Quantity,
): Quantity {
  const midpoint = (id: string, letter: string, { basis, year }: Period) =>
    work.step(id, {
      title: `Average loss date of ${BASIS_NAMES[basis]} ${year.value}`,
      symbol: tex`\bar t_${letter}`,
      years: true,
      why: SPREADS[basis].why,
      is: formula`${year} + ${SPREADS[basis].midpoint}`,
    });
  const past = midpoint('experienceMidpoint', 'E', experience);
  const future = midpoint('targetMidpoint', 'F', target);
  const period = work.step('trendPeriod', {
    title: 'Trend period',
    symbol: 't',
    is: formula`${future} - ${past}`,
    mistake: {
      message:
        'The trend period is the gap between the years’ starts. Measure it between their average accident dates.',
      is: () => formula`${target.year} - ${experience.year}`,
    },
  });
  return work.step('trendFactor', {
    ...FACTOR,
    is: formula`(1 + ${inflation})^${period}`,
    mistake: [
      ...periodMistakes(inflation),
      {
        message: 'The trend has been added year by year. It compounds.',
        is: () => formula`1 + ${inflation} * ${period}`,
      },
    ],
  });
}

export function timeLine({ experience, target }: Trend): Chart {
  const spread = (name: string, { basis, year }: Period): ChartSeries => {
    const corners = SPREADS[basis].outline.map(([t, height]): Point => [year.value + t, height]);
    return {
      name: `${name}: ${BASIS_NAMES[basis]} ${year.value}`,
      mark: 'regions',
      points: [{ corners, detail: SPREADS[basis].why }],
    };
  };
  const [from = 0, to = 0] = [experience, target].map(
    ({ basis, year }) => year.value + evaluate(SPREADS[basis].midpoint),
  );
  const height =
    0.3 +
    Math.max(
      ...[experience, target].flatMap(({ basis }) => SPREADS[basis].outline.map(([, top]) => top)),
    );
  const years = [experience.year.value, target.year.value];
  return {
    title: 'Time line',
    description:
      'When each period’s losses happen. The trend runs from one average loss date to the other, not from start to start.',
    x: {
      title: 'Date of loss',
      years: true,
      integers: true,
      domain: [Math.min(...years), Math.max(...years) + 2],
    },
    y: { title: 'Density of losses', domain: [0, height + 0.2] },
    series: [
      spread('Experience', experience),
      spread('Priced', target),
      dottedSeries(
        'Trend period',
        [
          [from, 0],
          [from, height],
          [to, height],
          [to, 0],
        ],
        { colour: 9 },
      ),
    ],
    captions: [{ at: [(from + to) / 2, height], text: `${formatNumber(to - from, 3)} years` }],
  };
}
