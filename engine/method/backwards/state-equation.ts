/** The working that leads to a root: the equation, and its solution line by line wherever algebra can give one. */
import type { Equation } from '../../algebra/solve';
import type { Quantity } from '../../expression/expression';
import { symbolOf } from '../../expression/symbols';
import { algebra, withNumbers } from '../../working/algebra-line';
import { prose } from '../../working/prose';
import type { Work } from '../../working/work';
import type { SolveFor } from '../problem';
import { SOLVED } from '../results';
import { inputIn, inTermsOf } from './equation';
import { isolationOf } from './isolation';
import { inSentence, type Unknown } from './unknown';

/** In nodes. A larger formula would be harder to read than the steps themselves, though it may yet simplify. */
const MOST_SHOWN = 70;
const MOST_ISOLATED = 400;

const stated = ({ left, right }: Equation) => algebra`${withNumbers(left)} = ${withNumbers(right)}`;

interface Solving {
  readonly goal: SolveFor;
  readonly unknown: Unknown;
  readonly target: Quantity;
  readonly root: number;
  /** The result, and the working that reached it, at the root. */
  readonly reached: Quantity;
  readonly rehearsal: Work;
}

export function stateEquation(
  work: Work,
  { goal, unknown, target, root, reached, rehearsal }: Solving,
): Quantity {
  const input = inputIn(reached, goal.input, rehearsal.steps);
  const symbol = input ? symbolOf(input.table, input.subscripts) : unknown.symbol;
  const written = inTermsOf(goal.input, reached, rehearsal.steps, MOST_SHOWN)?.expression;
  const lines = isolationOf(
    inTermsOf(goal.input, reached, rehearsal.steps, MOST_ISOLATED),
    target.value,
    root,
  );
  const last = lines?.at(-1);

  work.section('The equation');
  if (written) {
    const why = 'Every step of the working below, written as one formula in the unknown.';
    work.algebra('solveForEquation', {
      title: 'The result in terms of the unknown',
      why,
      lines: [algebra`${reached} = ${withNumbers(written)}`],
    });
  }
  if (lines && lines.length > 1) {
    const why = prose`Put in the numbers, set it equal to ${target}, and undo one operation at a time.`;
    work.algebra('solveForIsolation', {
      title: 'Isolate the unknown',
      why,
      lines: lines.slice(0, -1).map(stated),
    });
  }
  return work.found(SOLVED, {
    title: `Solve for the ${inSentence(unknown.label)}`,
    symbol,
    years: input?.table.identity.years,
    equation: last ? stated(last) : algebra`${reached} = ${withNumbers(target)}`,
    numerical: !last,
    from: [target],
    is: root,
  });
}
