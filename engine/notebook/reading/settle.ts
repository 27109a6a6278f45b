/** Settles the unknowns from the facts, a few at a time. */
import { numbersIn } from '../../text/typed-numbers';
import { toExpression } from '../../working';
import { valueOf } from '../model/variable';
import { figure } from '../planner/plan';
import { fail, NotebookFault } from '../syntax/fault';
import { inWords, shownName, texOfName } from '../syntax/names';
import { solutionsOf } from '../unknowns/solve';
import { mismatch } from '../unknowns/system';
import { shown } from './context';
import {
  hullOfUnknown,
  impliedFacts,
  inside,
  keepBounds,
  statedFacts,
  unknownOf,
  type Fact,
} from './facts';
import type { Program } from './program';
import type { Scope } from './scope';
import { isSingle } from './values';
import { fitAll } from './fitting';

/** Facts may disagree by rounding, and no more. */
const AGREEMENT = 1e-8;
const LARGEST_BLOCK = 4;
const MOST_TOGETHER = 12;
const MOST_SOLUTIONS = 16;

export interface Settlement {
  readonly scope: Scope;
  /** The unknowns that the facts leave free. */
  readonly free: readonly string[];
  /** The same, with other values for those. What differs among them is not settled. */
  readonly rivals: readonly Scope[];
}

function sizesIn({ parsed }: Program): number[] {
  const all = parsed.lines.flatMap((line) =>
    numbersIn(line.slice(0, 400)).map(({ value }) => value),
  );
  const sorted = [...new Set(all.filter((each) => each > 0))].sort((a, b) => a - b);
  return sorted.length > 0
    ? sorted.filter((_, at) => at % Math.ceil(sorted.length / 8) === 0 || at === sorted.length - 1)
    : [1];
}

function* choices<Item>(items: readonly Item[], count: number): Generator<Item[]> {
  if (count === 0) yield [];
  else
    for (const [at, item] of items.entries())
      for (const rest of choices(items.slice(at + 1), count - 1)) yield [item, ...rest];
}

const openIn = (scope: Scope, facts: readonly Fact[]): string[] =>
  [...scope.program.unknowns.keys()].filter(
    (name) => !scope.has(name) && facts.some(({ unknowns }) => unknowns.includes(name)),
  );

/** Sets of facts with as many unknowns as themselves, the smallest first. */
function* blocksOf(scope: Scope, facts: readonly Fact[]): Generator<Fact[]> {
  for (let size = 1; size <= Math.min(facts.length, MOST_TOGETHER); size++) {
    const small = facts.filter((fact) => openIn(scope, [fact]).length <= size);
    if (size > LARGEST_BLOCK && small.length > size + 2) continue;
    for (const block of choices(small.slice(0, 16), size))
      if (openIn(scope, block).length === size) yield block;
  }
}

class Settler {
  readonly sizes: number[];

  constructor(program: Program) {
    this.sizes = sizesIn(program);
  }

  /** Every way in which the facts can hold, with the facts that are too few to use. It throws if there is none. */
  branches(scope: Scope, facts: readonly Fact[]): { scope: Scope; left: readonly Fact[] }[] {
    const open = facts.filter((fact) => openIn(scope, [fact]).length > 0);
    for (const fact of facts) if (!open.includes(fact)) this.check(scope, fact);
    for (const block of blocksOf(scope, open)) {
      const scopes = this.solve(scope, block);
      if (!scopes) continue;
      const rest = open.filter((fact) => !block.includes(fact));
      const tried = scopes.map((next) => scope.planner.watch(() => this.branches(next, rest)));
      const found = tried.flatMap((each) => ('value' in each ? each.value : []));
      return found.length > 0 ? found : scope.planner.replay(tried[0] as (typeof tried)[number]);
    }
    return [{ scope, left: open }];
  }

  only(scope: Scope, facts: readonly Fact[]) {
    const [first, ...others] = this.branches(scope, facts);
    if (first && others.length === 0) return first;
    const all = [first, ...others].flatMap((each) => each?.scope ?? []);
    const valueIn = (each: Scope, name: string) => {
      const value = each.has(name) ? each.named(name, facts[0]?.place as never) : [];
      return isSingle(value) ? shown(value) : '';
    };
    const names = openIn(scope, facts).filter(
      (name) => new Set(all.map((each) => valueIn(each, name))).size > 1,
    );
    const listed = all.map((each) =>
      names.map((name) => `${shownName(name)} = ${valueIn(each, name)}`).join(' and '),
    );
    const [name = ''] = names;
    const place =
      facts.findLast(({ unknowns }) => unknowns.includes(name))?.place ?? (facts[0] as Fact).place;
    const [a = NaN, b = NaN] = all
      .map((each) => valueOf(each.named(name, place) as never))
      .sort((x, y) => y - x);
    const bound = shown(Number(((a + b) / 2).toPrecision(2)));
    fail(
      place,
      `The facts have ${all.length} solutions: ${listed.slice(0, 6).join('; or ')}. Choose one with a line such as: unknown ${shownName(name)} > ${bound}`,
    );
  }

  private check(scope: Scope, { equationIn, place, unknowns }: Fact): void {
    const { left, right } = scope.planner.quietly(() => equationIn(scope));
    if (
      valueOf(left) === valueOf(right) ||
      Math.abs(mismatch(valueOf(left), valueOf(right))) <= AGREEMENT
    )
      return;
    const found = unknowns.map(
      (name) => `${shownName(name)} = ${shown(scope.named(name, place) as never)}`,
    );
    const start =
      found.length > 0
        ? `The facts conflict. The others give ${found.join(' and ')}, so`
        : 'This does not hold:';
    fail(place, `${start} its left side is ${shown(left)} and its right side is ${shown(right)}.`);
  }

  /** Undefined if the facts hold whatever their unknowns are. */
  private solve(scope: Scope, block: readonly Fact[]): Scope[] | undefined {
    const names = openIn(scope, block);
    const { solutions, isFlat, failure, objection } = solutionsOf(scope.planner, {
      unknowns: names.map((name) => unknownOf(scope, name)),
      sizes: this.sizes,
      build(values) {
        const inner = scope.with(names, values);
        keepBounds(inner);
        return block.map(({ equationIn }) => equationIn(inner));
      },
    });
    const scopes = solutions.slice(0, MOST_SOLUTIONS).map((values) => scope.with(names, values));
    // P(N = 1) = P(N = 2) holds at λ = 0 too, but only because neither can happen.
    const isEmpty = (inner: Scope) =>
      block.some(
        ({ isOfChances, equationIn }) =>
          isOfChances && valueOf(scope.planner.quietly(() => equationIn(inner)).left) === 0,
      );
    const meant = scopes.length > 1 ? scopes.filter((each) => !isEmpty(each)) : [];
    if (scopes.length > 0) return meant.length > 0 ? meant : scopes;
    if (failure) throw failure;
    if (isFlat) return undefined;
    const because =
      objection instanceof NotebookFault
        ? ` One solves the equation, but on line ${objection.place.line + 1}: ${objection.cause}${objection.cause.includes('whole number') ? ' For the least whole number that will do, use least(n, test).' : ''}`
        : '';
    const subject =
      block.length > 1
        ? `No values of ${inWords(names)} make the facts`
        : `No value of ${inWords(names)} makes this`;
    fail((block.at(-1) as Fact).place, `${subject} hold.${because}`);
  }
}

/** Gives the unknowns that are left over some values, from which the others follow. */
function withFree(
  settler: Settler,
  scope: Scope,
  facts: readonly Fact[],
  names: readonly string[],
): Settlement {
  const { sizes } = settler;
  const [least = 1, most = 1] = [sizes[0], sizes.at(-1)];
  const trials = [1, 2.7, 0.37, 3.1 * most, 0.43 * most, 0.61 * least, 137 * most];
  const tied = openIn(scope, facts);
  const loose = names.filter((name) => !tied.includes(name));
  let refusal: Error | undefined;
  for (
    let count = Math.max(Number(tied.length > 0), tied.length - facts.length);
    count <= tied.length;
    count++
  ) {
    for (const chosen of [...choices(tied.toReversed(), count)].slice(0, MOST_TOGETHER)) {
      const free = [...loose, ...chosen];
      const scopes = trials.flatMap((trial, turn) => {
        const values = free.map((name, at) => {
          const value = inside(
            hullOfUnknown(scope, name),
            turn === 0 ? trial : (trials[1 + ((turn - 1 + 2 * at) % 6)] ?? 1) * (1 + at / 7),
          );
          const why = `The facts leave $${texOfName(name)}$ free, and the answer is the same for every value of it.`;
          return figure({
            stem: 'given-free',
            symbol: texOfName(name),
            title: 'Take any value',
            why,
            is: toExpression(value),
          });
        });
        const tried = scope.planner.watch(() => {
          const inner = scope.with(free, values);
          keepBounds(inner);
          return settler.only(inner, facts);
        });
        if ('failure' in tried) refusal ??= tried.failure;
        return 'value' in tried && tried.value.left.length === 0 ? tried.value.scope : [];
      });
      const [first, ...rivals] = scopes;
      if (first && rivals.length > 0) return { scope: first, free, rivals };
    }
  }
  const place = facts.at(-1)?.place ?? scope.program.unknowns.get(names[0] ?? '');
  if (!place || (refusal && tied.length <= facts.length))
    throw refusal ?? new Error('No unknown is left');
  fail(place, `The facts are too few to settle ${inWords(names)}.`);
}

export function settle(root: Scope): Settlement {
  const { program } = root;
  const settler = new Settler(program);
  const facts = program.parsed.statements.flatMap((statement) =>
    statement.kind === 'fact'
      ? statedFacts(root, statement, settler.sizes)
      : impliedFacts(root, statement, settler.sizes),
  );
  const stated = settler.only(
    root,
    facts.filter(({ unknowns }) => unknowns.length > 0),
  );
  const { scope, left } = fitAll(stated.scope, stated.left, settler.sizes);
  const names = [...program.unknowns.keys()].filter((name) => !scope.has(name));
  return names.length > 0 ? withFree(settler, scope, left, names) : { scope, free: [], rivals: [] };
}

/** For a fact with no unknown in it. */
export function checkFact(scope: Scope, facts: readonly Fact[]): void {
  new Settler(scope.program).branches(scope, facts);
}
