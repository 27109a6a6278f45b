/** One result as one input moves, with everything else held. */
import type { Chart, Point } from '../charts/chart';
import { withValue } from '../inputs/raw';
import type { Method } from '../method/method';
import type { Problem } from '../method/problem';
import { nameOf, quantityAt } from '../method/results';
import { run } from '../method/run';
import { attempt, refuse } from '../text/input-error';

export interface Sweep {
  readonly input: string;
  readonly label: string;
  readonly result: string;
  readonly from: number;
  readonly to: number;
  readonly integer?: boolean;
}

const FINEST = 64;
const COARSEST = 4;
/** In ms. A slow method gets a coarser curve, since edits wait for this one. */
const TIME_ALLOWED = 250;

export function sweep(method: Method, problem: Problem, wanted: Sweep): Chart {
  const { input, label, result, from, to, integer } = wanted;
  const values = new Map<number, number>();
  let name: string | undefined;

  function sample(x: number): void {
    if (values.has(x)) return;
    const solved = attempt(() =>
      run(method, { ...problem, inputs: withValue(problem.inputs, input, x) }),
    );
    const found = 'faults' in solved ? undefined : quantityAt(solved.results, result.split('.'));
    name ??= found && nameOf(found);
    values.set(x, found?.value ?? NaN);
  }

  const start = performance.now();
  for (let steps = COARSEST; steps <= FINEST; steps *= 2) {
    for (let step = 0; step <= steps; step++) {
      const x = from + ((to - from) * step) / steps;
      sample(integer ? Math.round(x) : x);
    }
    if (2 * (performance.now() - start) > TIME_ALLOWED) break;
  }

  const points: Point[] = [...values]
    .filter(([, y]) => Number.isFinite(y))
    .sort(([a], [b]) => a - b);
  if (name === undefined || points.length < 2) {
    refuse(input, 'Too few values in the slider’s range give that result. Change its ends.');
  }
  const gaps = points.length < values.size ? ' Values that give no answer are left out.' : '';
  return {
    title: 'What if',
    description: `Everything else is held as it is. Click the curve to move there.${gaps}`,
    x: { title: label, integers: integer },
    y: { title: name },
    series: [
      { name, mark: integer || gaps || points.length < 30 ? 'dotted-line' : 'line', points },
    ],
    picks: input,
  };
}
