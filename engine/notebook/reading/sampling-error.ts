/** The variance of something that was worked out from a sample's own distribution. */
import { derivative } from '../../algebra/derivative';
import { substituted } from '../../algebra/substitute';
import { withChildren } from '../../expression/expression';
import { countBelow } from '../../numerics/sorted';
import { formula, sum, type Expression } from '../../working';
import { differenceOf, powerOf, productOf, totalOf, ZERO } from '../model/arithmetic';
import { comparison } from '../model/events';
import type { Estimate } from '../model/sample';
import { Letter, valueOf, variablesIn } from '../model/variable';
import { entryBehind, entryOf } from '../planner/plan';
import type { Planner } from '../planner/planner';
import { tidy } from '../planner/tidy';
import { decline } from '../planner/trail';
import { boundIn, isPlain } from '../rules/subject';
import type { Context, Mark } from './context';

function estimateIn({ of }: Mark): Estimate | undefined {
  const [variable, another] = variablesIn(of);
  return !another && isPlain(variable, 'table', 'mixture') ? variable.law.estimate : undefined;
}

function varianceOf(planner: Planner, mark: Mark, { size, steps }: Estimate): Expression {
  const { kind, at, given, answer } = mark;
  const of =
    kind === 'F' || kind === 'S' ? comparison(mark.of, kind === 'F' ? '≤' : '>', at) : mark.of;
  const symbol = `\\mathrm{Var}[\\hat{${kind === 'E' ? '\\mu' : 'p'}}]`;
  if (size && /^[PFSE]$/.test(kind)) {
    const count = given ? productOf(size, planner.mean(given)) : size;
    const spread =
      kind === 'E' ? planner.variance(of, given) : formula`${answer} * (1 - ${answer})`;
    return planner.step('sampling', symbol, {
      title: kind === 'E' ? 'Variance of a sample mean' : 'The binomial variance',
      is: formula`${spread} / ${count}`,
    });
  }
  const [compared, condition] = [boundIn(of), boundIn(given)];
  const isTail = (each: typeof compared, signs: string) =>
    each?.subject.kind === 'variable' && signs.includes(each.sign);
  if (!steps || !compared || !isTail(compared, '<≤>≥') || (given && !isTail(condition, '>≥')))
    decline(
      'a sample’s distribution gives the error only of a probability such as P(X > 5), or P(X > 5 | X > 2)',
    );
  const rowOf = ({ bound, sign }: NonNullable<typeof compared>) =>
    countBelow(steps.times, valueOf(bound), '>≤'.includes(sign));
  const range = { from: (condition ? rowOf(condition) : 0) + 1, to: rowOf(compared) };
  const survival = '>≥'.includes(compared.sign) ? answer : differenceOf(1, answer);
  if (valueOf(survival) === 0)
    decline('the estimate of survival is 0 there, where its variance is not defined');
  const total = range.to >= range.from ? sum(['j', range], (j) => steps.spread().at(j)) : ZERO;
  return planner.step('sampling', symbol, {
    title: steps.variance,
    is: productOf(powerOf(survival, 2), total),
  });
}

/** Undefined if it rests on no such distribution. */
export function samplingVariance(
  value: Expression,
  { planner, marks }: Context,
): Expression | undefined {
  const asked = marks().filter(estimateIn);
  const letters = new Map<Mark, Letter>();
  // Steps of plain arithmetic are opened, to find the estimates behind them.
  function opened(node: Expression): Expression {
    if (node.kind !== 'reference' && node.kind !== 'literal') return withChildren(node, opened);
    const entry = entryBehind(node);
    const mark = asked.find(
      ({ answer }) => answer === node || (entry && entryBehind(answer) === entry),
    );
    if (mark)
      return (
        letters.get(mark) ?? (letters.set(mark, new Letter('p', valueOf(node))).get(mark) as Letter)
      );
    const own = node.kind === 'reference' ? entryOf(node.table) : undefined;
    const cell =
      own?.stem === 'value' && node.kind === 'reference'
        ? own.cells[node.table.slot(node.subscripts.map(Number))]
        : undefined;
    return cell ? opened(cell) : node;
  }
  const whole = opened(value);
  if (letters.size === 0) return undefined;
  if (new Set([...letters.keys()].map(estimateIn)).size < letters.size)
    decline('it rests on several estimates from one sample, which are not independent');
  const terms = [...letters].map(([mark, letter]) => {
    const slope = [...letters].reduce(
      (node, [{ answer }, each]) => substituted(node, each, answer),
      tidy(derivative(whole, letter) ?? decline()),
    );
    return productOf(powerOf(slope, 2), varianceOf(planner, mark, estimateIn(mark) ?? {}));
  });
  return totalOf(terms);
}
