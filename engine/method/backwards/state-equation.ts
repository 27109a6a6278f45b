/** The working that leads to a root: the equation, and its solution line by line wherever algebra can give one. */
import type { Equation } from '../../algebra/solve';
import { childrenOf, toExpression, withChildren } from '../../expression/expression';
import type { Expression, Quantity } from '../../expression/expression';
import { symbolOf } from '../../expression/symbols';
import { capitalised, inSentence } from '../../text/names';
import { algebra, withNumbers } from '../../working/algebra-line';
import { Route } from '../../working/route';
import { sourcesOf, type Source } from '../../working/sources';
import type { Entry } from '../../working/step';
import type { Work } from '../../working/work';
import type { SolveFor } from '../problem';
import { SOLVED } from '../results';
import { inputIn, inTermsOf } from './equation';
import { isolationOf } from './isolation';
import type { Unknown } from './unknown';

/** In nodes. A larger formula would be harder to read than the steps themselves, though it may yet simplify. */
const MOST_SHOWN = 70;
const MOST_ISOLATED = 400;

function withoutDoubleSigns(root: Expression): Expression {
  const node = withChildren(root, withoutDoubleSigns);
  return node.kind === 'negation' && node.operand.kind === 'literal' && node.operand.value < 0
    ? toExpression(-node.operand.value)
    : node;
}

const stated = ({ left, right }: Equation) =>
  algebra`${withNumbers(withoutDoubleSigns(left))} = ${withNumbers(withoutDoubleSigns(right))}`;

const hasRoot = (node: Expression): boolean =>
  (node.kind === 'call' && node.name === 'sqrt') || childrenOf(node).some(hasRoot);

interface Solving {
  readonly goal: SolveFor;
  readonly unknown: Unknown;
  readonly target: Quantity;
  readonly root: number;
  /** The result, and the working that reached it, at the root. */
  readonly reached: Quantity;
  readonly rehearsal: Work;
}

function nameOfUnknown({ label }: Unknown, input?: Source): string {
  if (!input) return label;
  const { table, subscripts } = input;
  const { title } = table.identity;
  const place = table.place(subscripts);
  if (place)
    return `Value for ${place}${place.includes(inSentence(title)) ? '' : ` in the ${inSentence(title)}`}`;
  // A label such as “Chance of exceeding” leads up to its number, and does not name it.
  const [, meant] = /^the ([\w ]+)$/.exec(table.identity.meaning ?? '') ?? [];
  return meant ? capitalised(meant) : label;
}

export function stateEquation(
  work: Work,
  { goal, unknown, target, root, reached, rehearsal }: Solving,
) {
  const input = inputIn(reached, goal.input, rehearsal.steps);
  const symbol = input ? symbolOf(input.table, input.subscripts) : unknown.symbol;
  const written = inTermsOf(goal.input, reached, rehearsal.steps, MOST_SHOWN)?.expression;
  const lines = isolationOf(
    inTermsOf(goal.input, reached, rehearsal.steps, MOST_ISOLATED),
    target.value,
    root,
  );
  const last = lines?.at(-1);
  const name = nameOfUnknown(unknown, input);

  work.section('The equation');
  if (written) {
    const why = 'Put the steps that lead to it into one formula.';
    work.algebra('solveForEquation', {
      title: 'The result in terms of the unknown',
      why,
      lines: [
        algebra`${reached} = ${written}`,
        algebra`${withNumbers(target)} = ${withNumbers(written)}`,
      ],
    });
  }
  if (lines && lines.length > 1) {
    const why = 'Collect the terms in the unknown, and undo what is done to it.';
    work.algebra('solveForIsolation', {
      title: 'Isolate the unknown',
      why,
      lines: lines.slice(0, -1).map(stated),
    });
  }
  const solved = work.found(SOLVED, {
    name,
    title: `Solve for the ${inSentence(name)}`,
    symbol,
    years: input?.table.identity.years,
    why:
      last && hasRoot(last.right)
        ? 'Of the two signs, this one gives a value that is allowed and nearest the first guess.'
        : undefined,
    equation: last ? stated(last) : algebra`${reached} = ${withNumbers(target)}`,
    numerical: !last,
    from: [target, written ?? reached],
    is: root,
  });
  return { solved, known: written ? sourcesOf(written) : [] };
}

/** Moves the steps that the equation takes as known to before it. */
export function bringForward(work: Work, known: readonly Source[], unknown: string): void {
  const findings = known.map(({ table, subscripts }) =>
    subscripts.length < table.axes.length ? table : table.quantity(...subscripts),
  );
  const revealsRoot = (entry: Entry) =>
    entry.kind === 'algebra' &&
    entry.supports?.some((each) => `input:${unknown}.`.startsWith(`${each}.`));
  const entries = [...new Route(work, findings).entries()].filter((entry) => !revealsRoot(entry));
  const rest = work.sections.splice(0).map((section) => ({
    ...section,
    entries: section.entries.filter((entry) => !entries.includes(entry)),
  }));
  work.sections.push({ title: 'What is known', entries }, ...rest);
}
