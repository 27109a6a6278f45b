/** Estimates the unknowns that `fit` lines hold. */
import { isolated } from '../../algebra/solve';
import { substituted } from '../../algebra/substitute';
import type { Expression } from '../../working';
import { estimatesOf, type Likelihood } from '../inference/estimates';
import { isSummed, likelihoodOf } from '../inference/likelihood';
import { productOf } from '../model/arithmetic';
import { has, valueOf, type Letter } from '../model/variable';
import { tidy, withFigures } from '../planner/tidy';
import { areNear } from '../planner/trail';
import { fail, NotebookFault } from '../syntax/fault';
import { shownName, texOfName } from '../syntax/names';
import { distributionCalled } from '../syntax/vocabulary';
import { answering, type FitLine, type Fitted } from './context';
import { fitLinesOf, logLikelihoodIn, observedBy } from './evidence';
import { keepBounds, trialScopes, unknownOf, type Fact } from './facts';
import { callsIn, type Program } from './program';
import type { Scope } from './scope';

/** An unknown that facts give in terms of the others. */
interface Tie {
  readonly letter: Letter;
  readonly is: Expression;
}

function tiesOf(
  scope: Scope,
  names: readonly string[],
  facts: readonly Fact[],
  sizes: readonly number[],
) {
  for (const trial of facts.length > 0 ? trialScopes(scope, names, sizes) : []) {
    const inner = trial();
    const tried = scope.planner.watch(() => facts.map(({ equationIn }) => equationIn(inner)));
    if ('failure' in tried) continue;
    const letters = names.map((name) => inner.named(name, facts[0]?.place as never) as Letter);
    let ties: Tie[] = [];
    for (const equation of tried.value) {
      const [left, right] = [equation.left, equation.right].map((side) =>
        tidy(
          withFigures(ties.reduce((node, { letter, is }) => substituted(node, letter, is), side)),
        ),
      ) as [Expression, Expression];
      const [tie] = letters.toReversed().flatMap((letter) => {
        const is =
          has(left, letter) || has(right, letter)
            ? isolated({ left, right }, { letter, near: letter.value })?.at(-1)?.right
            : undefined;
        const [a, b] = [left, right].map((side) => is && valueOf(substituted(side, letter, is)));
        return is && areNear(a ?? NaN, b ?? NaN, 1e-9) ? { letter, is: tidy(is) } : [];
      });
      if (tie)
        ties = [
          ...ties.map(({ letter, is }) => ({ letter, is: substituted(is, tie.letter, tie.is) })),
          tie,
        ];
    }
    if (ties.length === facts.length) return { letters, ties, uses: tried.uses };
  }
  const [fact] = facts;
  if (fact)
    fail(
      fact.place,
      'This fact ties together unknowns that are to be fitted, and cannot be solved for any one of them. Write one in terms of the others.',
    );
  return { letters: [], ties: [], uses: [] };
}

const isTrialCount = (program: Program, name: string): boolean =>
  program.parsed.statements
    .flatMap(callsIn)
    .some(
      ({ name: word, operands: [first] }) =>
        distributionCalled(word)?.name === 'Binomial' &&
        first?.kind === 'name' &&
        first.name === name,
    );

function fitTogether(
  scope: Scope,
  lines: readonly FitLine[],
  names: readonly string[],
  facts: readonly Fact[],
  sizes: readonly number[],
): Fitted {
  const { planner, program } = scope;
  const { letters, ties, uses } = tiesOf(scope, names, facts, sizes);
  const tieOf = (at: number) => ties.find(({ letter }) => letter === letters[at]);
  const free = names.filter((_, at) => !tieOf(at));
  const allAt = (values: readonly Expression[]) => {
    const own = (name: string) => values[free.indexOf(name)] as Expression;
    const put = (is: Expression) =>
      free.reduce(
        (node, name) => substituted(node, letters[names.indexOf(name)] as Letter, own(name)),
        is,
      );
    return names.map((name, at) => {
      const tie = tieOf(at);
      return tie ? put(tie.is) : own(name);
    });
  };
  const contextAt = (values: readonly Expression[]) => {
    const inner = scope.with(names, allAt(values));
    keepBounds(inner);
    planner.rest({ uses });
    return inner.context;
  };
  const likelihood: Likelihood = {
    sizes,
    unknowns: free.map((name) => {
      const unknown = unknownOf(scope, name);
      return isTrialCount(program, name)
        ? { ...unknown, hull: { ...unknown.hull, low: Math.max(0, unknown.hull.low), span: 1 } }
        : unknown;
    }),
    logAt: (values) => logLikelihoodIn(lines, contextAt(values)),
    productAt(values) {
      const factors = observedBy(lines, contextAt(values)).map(({ subject, observations }) =>
        isSummed(subject, observations) ? undefined : likelihoodOf(planner, subject, observations),
      );
      return factors.length <= 12 && factors.every((each) => each !== undefined)
        ? productOf(...factors)
        : undefined;
    },
  };
  // A fault in the data is the same for every value, and would be lost among those of the search.
  for (const trial of trialScopes(scope, names, sizes)) {
    const tried = planner.watch(() => observedBy(lines, trial().context));
    if ('value' in tried) break;
    const { failure } = tried;
    if (
      failure instanceof NotebookFault &&
      lines.some(({ line, data }) => line === failure.place.line && failure.place.from >= data.from)
    )
      throw failure;
  }
  const estimates = answering(lines[0] as FitLine, () => estimatesOf(planner, likelihood));
  return { ...likelihood, ...estimates, lines, names, allAt };
}

/** With the facts that are left, since they hold no fitted unknown. */
export function fitAll(
  start: Scope,
  given: readonly Fact[],
  sizes: readonly number[],
): { scope: Scope; left: readonly Fact[] } {
  const { program, planner } = start;
  let [scope, left] = [start, given];
  const openIn = (line: FitLine) => program.unknownsIn(line).filter((name) => !scope.has(name));
  for (const first of fitLinesOf(program)) {
    const reached = new Set(openIn(first));
    if (reached.size === 0) continue;
    const sets = [
      ...fitLinesOf(program).map(openIn),
      ...left.map(({ unknowns }) => unknowns.filter((name) => !scope.has(name))),
    ];
    for (const name of reached)
      for (const other of sets.filter((set) => set.includes(name)).flat()) reached.add(other);
    const names = [...program.unknowns.keys()].filter((name) => reached.has(name));
    const lines = fitLinesOf(program).filter((line) =>
      openIn(line).some((name) => reached.has(name)),
    );
    const facts = left.filter(({ unknowns }) => unknowns.some((name) => reached.has(name)));
    const fitted = fitTogether(scope, lines, names, facts, sizes);
    const values = fitted.allAt(fitted.values).map((value, at) => {
      const name = names[at] ?? '';
      return fitted.values.includes(value)
        ? value
        : planner.step('unknown', texOfName(name), {
            title: `The value of ${shownName(name)}, from the facts`,
            is: value,
          });
    });
    scope = scope.with(names, values);
    scope.fits.push(fitted);
    left = left.filter((fact) => !facts.includes(fact));
  }
  return { scope, left };
}
