/** A total of continuous amounts, on grids that are made finer until they agree. */
import type { Expression } from '../../working';
import { isLattice } from '../model/hull';
import { texOf } from '../model/labels';
import { symbolOfGoal } from '../planner/goal';
import type { Planner, Rule } from '../planner/planner';
import { decline } from '../planner/trail';
import { partsBehind, TOO_FAR_OUT } from './head';
import { isAggregate, massesOf } from './masses';
import { averaged, boundIn, momentIn, subjectOf } from './subject';

/** Divisible by 1 to 8, so that a limit that divides the point lies on the grid. */
const COARSEST = 840;
const MOST_HALVINGS = 7;
/** Cells kept past the point, to see whether it has a probability of its own. */
const MARGIN = 8;
const [WANTED, ENOUGH] = [1e-8, 1e-5];

type Reading = (masses: Float64Array, cells: number, span: number) => number;

const totalOf = (masses: Float64Array) => masses.reduce((total, mass) => total + mass, 0);

/** Errors fall as the square of the span, so two grids give a better figure than either (Richardson). */
function refined(
  planner: Planner,
  subject: Expression,
  point: number,
  read: Reading,
  isComplement = false,
) {
  const grids: Float64Array[] = [];
  const readings: number[] = [];
  const estimates: number[] = [];
  let error = Infinity;
  for (let halvings = 0; halvings <= MOST_HALVINGS && !(error <= WANTED); halvings++) {
    const cells = COARSEST * 2 ** halvings;
    const grid = { span: point / cells, length: cells + MARGIN + 1, isExact: false };
    const masses =
      halvings < 3
        ? massesOf(planner, subject, grid)
        : planner.attempt(() => massesOf(planner, subject, grid));
    if (!masses) break;
    grids.push(masses);
    const [coarse = NaN] = readings.slice(-1);
    readings.push(read(masses, cells, grid.span));
    const estimate = (4 * (readings.at(-1) ?? NaN) - coarse) / 3;
    const size = Math.abs(isComplement ? 1 - estimate : estimate);
    error = Math.abs(estimate - (estimates.at(-1) ?? NaN)) / (size + 1e-300);
    estimates.push(estimate);
    if (halvings >= 4 && error <= ENOUGH / 10) break;
  }
  if (!(error <= ENOUGH))
    decline('it could not be found to enough figures on a grid. Use an approximation');
  return { value: estimates.at(-1) ?? NaN, grids };
}

/** The probability near the point does not shrink with the span if the point has some of its own. */
function atomOf(grids: readonly Float64Array[]): number {
  const [coarse = new Float64Array(), fine = coarse] = grids.slice(-2);
  const near = (masses: Float64Array, reach: number) =>
    totalOf(masses.subarray(masses.length - MARGIN - 1 - reach, masses.length - MARGIN + reach));
  const [wide, narrow] = [MARGIN, 0].map(
    (reach) => 2 * near(fine, reach) - near(coarse, reach),
  ) as [number, number];
  if (wide < 0.02 * near(coarse, MARGIN) + 1e-11) return 0;
  if (Math.abs(wide - narrow) > 1e-4 * wide)
    decline('the total has a point mass too near this value to be told apart on a grid');
  return narrow;
}

function chanceOnGrid(planner: Planner, subject: Expression, sign: string, point: number): number {
  const middle: Reading = (masses, cells) =>
    totalOf(masses.subarray(0, cells)) + (masses[cells] ?? 0) / 2;
  const isAbove = '>≥'.includes(sign);
  const { value, grids } = refined(planner, subject, point, middle, isAbove);
  const atom = atomOf(grids);
  if (sign === '=') return atom;
  const below = value + ('≤>'.includes(sign) ? atom : -atom) / 2;
  if ((isAbove ? 1 - below : below) < 1e-9) decline(TOO_FAR_OUT);
  return isAbove ? 1 - below : below;
}

export const onGrid: Rule = (goal, planner) => {
  const of = averaged(goal);
  const subject = of && subjectOf(of);
  if (!of || !subject || isLattice(subject) || !isAggregate(subject)) return undefined;
  const [compared, moment] = [boundIn(of), momentIn(of)];
  const bound =
    compared?.subject === subject ? compared.bound : moment?.subject === subject && moment.limit;
  if (!bound || compared?.sign === '≠') return undefined;
  planner.goNumerical();
  const point = planner.pinned(bound);
  if (!(point > 0)) return undefined;
  const order = moment?.order ?? 1;
  const limited: Reading = (masses, cells, span) =>
    masses
      .subarray(0, cells)
      .reduce(
        (total, mass, j) => total - mass * (point ** order - (j * span) ** order),
        point ** order,
      );
  return {
    title: 'The total, on a fine grid',
    why: 'Each amount is shared between its neighbours on the grid so as to keep its mean, and the total is found by the fast Fourier transform. The grid is halved until the answer settles.',
    solved: `${symbolOfGoal(goal)} \\text{ from } \\mathrm{P}(${texOf(subject)} = jh),\\ h \\to 0`,
    from: [...partsBehind(subject), bound],
    is: compared
      ? chanceOnGrid(planner, subject, compared.sign, point)
      : refined(planner, subject, point, limited).value,
  };
};
