import { ceilingOf, curveOf, extentOf } from '../../../derivations/models/curves';
import type { Distribution } from '../../../distributions';
import { asFunction, curve, evaluate, type Chart, type Operand, type Work } from '../../../working';
import type { Pair } from './survival-ratio';

const SMALLEST_DRAWN = 1e-7;

export function drawCharts(work: Work, pair: Pair): void {
  const nameOf = (at: number) => `${at + 1}: ${pair[at]?.name}`;
  work.chart((): Chart => {
    const at = (p: number) =>
      pair.map((severity) => evaluate(severity.quantile(p))).filter((x) => x > 0 && x < Infinity);
    const from = Math.min(...at(0.5), ...at(0.9));
    const to = Math.max(...at(1 - 10 * SMALLEST_DRAWN));
    const series = pair.map((severity, position) => {
      const survival = asFunction((x) => severity.survival(x));
      const points = curve((t) => survival(Math.exp(t)), Math.log(from), Math.log(to)).map(
        ([t, y]) => [Math.exp(t), y] as const,
      );
      return {
        name: nameOf(position),
        mark: 'line' as const,
        points: points.filter(([, y]) => y >= SMALLEST_DRAWN),
      };
    });
    return {
      title: 'Log-survival',
      description:
        'The heavier tail ends on top, though perhaps only beyond the chart. On these scales a power tail becomes a straight line.',
      x: { title: 'Loss', logarithmic: true },
      y: { title: 'Chance of a larger loss', logarithmic: true },
      series,
    };
  });

  function compare(
    title: string,
    description: string,
    has: (severity: Distribution) => boolean,
    of: (severity: Distribution, x: Operand) => Operand,
  ) {
    work.chart((): Chart | undefined => {
      const extents = pair.map(extentOf);
      const extent = [
        Math.min(...extents.map(([from]) => from)),
        Math.max(...extents.map(([, to]) => to)),
      ] as const;
      const series = pair.flatMap((severity, at) =>
        has(severity)
          ? [
              {
                name: nameOf(at),
                mark: 'line' as const,
                colour: at,
                points: curveOf((x) => of(severity, x), extent),
              },
            ]
          : [],
      );
      if (series.length === 0) return undefined;
      return {
        title,
        description,
        x: { title: 'Loss' },
        y: { title, includeZero: true, domain: ceilingOf(...series.map(({ points }) => points)) },
        series,
      };
    });
  }
  compare(
    'Hazard rate',
    'Far out, the heavier tail has the lower hazard rate.',
    (each) => !each.formulas.hasMasses,
    (each, x) => each.hazard(x),
  );
  compare(
    'Mean excess',
    'Far out, the heavier tail has the higher mean excess.',
    (each) => each.hasMoment(1),
    (each, x) => each.meanExcess(x),
  );
}
