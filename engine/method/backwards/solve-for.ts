/** Any method, backwards: the value of one input at which one result meets a target. */
import { number } from '../../inputs';
import { withValue } from '../../inputs/raw';
import { inSentence, withArticle } from '../../text/names';
import { formula, InputError, joined, prose, refuse, Work, type Results } from '../../working';
import { percent, quotedAsIn } from '../../working/prose';
import type { Method } from '../method';
import type { Problem, SolveFor } from '../problem';
import { nameOf, quantityAt, SOLVED } from '../results';
import { chooseRoot } from './choose-root';
import { rootChart } from './root-chart';
import { scan } from '../../numerics/scan';
import { bringForward, stateEquation } from './state-equation';
import { unknownAt } from './unknown';

const RELATIVE_TOLERANCE = 1e-7;

const targetField = number({ label: 'Target', symbol: '\\text{target}', meaning: '' });

export function solveBackwards(
  work: Work,
  method: Method,
  { inputs, given }: Problem,
  goal: SolveFor,
): Results {
  const unknown = unknownAt(method.description.form, inputs, goal.input);
  const target = targetField.read(goal.target, { path: 'solveFor.target', root: inputs });
  const resultPath = goal.result.split('.');
  let firstFault: InputError | undefined;
  let name: string | undefined;
  let anySolved = false;

  function runAt(x: number, on = new Work({ given })) {
    const results = method.run(on, withValue(inputs, goal.input, x));
    return { work: on, results, result: quantityAt(results, resultPath) };
  }

  function resultAt(x: number): number {
    try {
      const { result } = runAt(x);
      anySolved = true;
      name ??= result && inSentence(nameOf(result));
      return result?.value ?? NaN;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      firstFault ??= error;
      return NaN;
    }
  }

  const atGuess = resultAt(unknown.guess);
  const tolerance =
    RELATIVE_TOLERANCE *
    (Math.abs(target.value) || (Number.isFinite(atGuess) && Math.abs(atGuess)) || 1);
  const findings = scan((x) => resultAt(x) - target.value, unknown.guess, tolerance, work.progress);
  if (!anySolved && firstFault) throw firstFault;
  if (name === undefined)
    refuse(
      'solveFor.result',
      `There is no single number called “${goal.result}” among the results.`,
    );
  const root = chooseRoot(work, findings, unknown, name, target.value);

  const rehearsal = runAt(root);
  const reached = rehearsal.result ?? target;
  const { solved, known } = stateEquation(work, {
    goal,
    unknown,
    target,
    root,
    reached,
    rehearsal: rehearsal.work,
  });
  const { results, result = target } = runAt(root, work);

  bringForward(work, known, goal.input);
  work.unknown = { input: goal.input, root: solved };

  work.section('Substitute it back');
  work.step('solveForCheck', {
    title: 'Gap from the target',
    symbol: '\\Delta',
    why: 'The working above uses the root, so its result should meet the target.',
    is: formula`${result} - ${target}`,
  });
  work.charts.unshift({
    draw: () => rootChart(resultAt, findings, root, unknown, nameOf(result), target.value),
    supports: [],
  });
  const said = joined(work.answer, work.conclusion);
  const value = unknown.isPercent ? percent(solved) : solved;
  work.conclude(
    prose`For ${withArticle(nameOf(result))} to be ${quotedAsIn(said, target, result.table)}, ${withArticle(nameOf(solved))} must be ${value}.`,
    said,
  );
  return { [SOLVED]: solved, ...results };
}
