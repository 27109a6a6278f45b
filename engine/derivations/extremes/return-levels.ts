/** The level that is exceeded once in so many blocks or claims, on average. */
import type { Distribution } from '../../distributions';
import { number } from '../../inputs';
import { evaluate, formula, lineSeries, scatterSeries } from '../../working';
import type { Chart, ChartSeries, Expression, Operand, Point } from '../../working';

export const returnPeriodField = (hint: string) =>
  number({ label: 'Return period', symbol: 'T', above: 1, hint });

export const RETURN_LEVEL = {
  title: 'Return level',
  symbol: 'R',
  why: 'The level that is exceeded with probability $1/T$.',
};

export const returnLevelOf = (maximum: Distribution, period: Operand): Expression =>
  maximum.quantile(formula`1 - 1 / ${period}`);

interface Plotted {
  /** What a period is counted in. */
  readonly unit: string;
  readonly levelAt: (period: number) => Operand;
  readonly marginAt?: (period: number) => number;
  /** Each observed level, against the period that its rank or its frequency gives it. */
  readonly observed: readonly Point[];
  /** The longest period that was asked about. */
  readonly asked?: number;
}

const STEPS = 40;

export function returnLevelChart({ unit, levelAt, marginAt, observed, asked = 0 }: Plotted): Chart {
  const periods = observed.map(([period]) => period);
  const from = Math.min(...periods);
  const to = Math.max(5 * Math.max(...periods), 1.5 * asked);
  const line = Array.from({ length: STEPS + 1 }, (_, step): Point => {
    const period = from * (to / from) ** (step / STEPS);
    return [period, evaluate(levelAt(period))];
  }).filter((point) => point.every(Number.isFinite));
  const band = line
    .map(([period, level]) => {
      const margin = marginAt?.(period) ?? NaN;
      return [period, level - margin, level + margin] as const;
    })
    .filter((point) => point.every(Number.isFinite));
  const shaded: ChartSeries[] =
    band.length > 0 ? [{ name: 'Confidence band', mark: 'band', colour: 0, points: band }] : [];
  return {
    title: 'Return levels',
    description:
      'The level that is exceeded once in each period, on average. On this scale the curve bends up for ξ above 0, and flattens for ξ below 0.',
    x: { title: `Return period, in ${unit}`, logarithmic: true },
    y: { title: 'Level' },
    series: [
      ...shaded,
      lineSeries('Model', line, { colour: 0 }),
      scatterSeries('Observed', observed, { colour: 1 }),
    ],
    marker: asked > 0 ? { x: asked, label: 'T' } : undefined,
  };
}
