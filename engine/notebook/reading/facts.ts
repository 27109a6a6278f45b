/** The equations that a notebook states or implies, and the bounds on its unknowns. */
import { toExpression } from '../../working';
import { ONE, ZERO } from '../model/arithmetic';
import { ANY_NUMBER, isRandom, Letter, valueOf, type Hull } from '../model/variable';
import { settled } from '../planner/tidy';
import { fail, type Place } from '../syntax/fault';
import { shownName, texOfName } from '../syntax/names';
import { partsOf, type Node, type Statement } from '../syntax/tree';
import { distributionCalled, functionCalled } from '../syntax/vocabulary';
import { mismatch, type Equation, type Unknown } from '../unknowns/system';
import { answering, asEvent, single } from './context';
import { callsIn, type Program } from './program';
import type { Scope } from './scope';
import { atLikelyValues } from './typed-forms';
import { broadcast, singlesIn } from './values';

export interface Fact {
  readonly place: Place;
  readonly unknowns: readonly string[];
  readonly equationIn: (scope: Scope) => Equation;
  /** It sets one probability against another. */
  readonly isOfChances?: boolean;
}

/** Nothing is special about these. */
export const TRIALS = [0.37, 2.6, 1.3, 0.083, 7.9];

export function hullOfUnknown(scope: Scope, name: string): Hull {
  const hull = { ...ANY_NUMBER };
  for (const statement of scope.program.parsed.statements) {
    if (statement.kind !== 'unknown') continue;
    for (const item of statement.items) {
      const sides = item.kind === 'comparison' ? item.sides : [item];
      const at = sides.findIndex((side) => side.kind === 'name' && side.name === name);
      if (at >= 0 && statement.isWhole) hull.span = 1;
      if (at < 0 || item.kind !== 'comparison') continue;
      for (const other of [at - 1, at + 1]) {
        const [side, sign] = [sides[other], item.signs[Math.min(at, other)]];
        if (!side || !sign || '=≠'.includes(sign) || scope.program.parametersIn(side).length > 0)
          continue;
        const end = single(scope.context, side);
        if (isRandom(end)) continue;
        if ('<≤'.includes(sign) === other < at) hull.low = Math.max(hull.low, valueOf(end));
        else hull.high = Math.min(hull.high, valueOf(end));
      }
    }
  }
  return hull;
}

export const unknownOf = (scope: Scope, name: string): Unknown => ({
  name,
  symbol: texOfName(name),
  hull: hullOfUnknown(scope, name),
});

/** Fails where a stated bound is broken. Bounds on unknowns that have no value yet are passed over. */
export function keepBounds(scope: Scope, only?: Statement): void {
  const { program, context, planner } = scope;
  for (const statement of only ? [only] : program.parsed.statements) {
    if (statement.kind !== 'unknown') continue;
    for (const item of statement.items) {
      if (item.kind === 'name' && program.definitions.has(item.name) && only)
        fail(
          item,
          `${shownName(item.name)} is defined on line ${(program.definitions.get(item.name)?.[0]?.line ?? 0) + 1}, so it is not unknown.`,
        );
      const unknowns = program.unknownsIn(item);
      if (
        item.kind === 'name' ||
        !unknowns.every((name) => scope.has(name)) ||
        (unknowns.length === 0 && !only)
      )
        continue;
      for (const test of singlesIn(context.value(item))) {
        if (isRandom(test))
          fail(item, 'This is an event. To ask for its probability, put it in P(…).');
        if (valueOf(settled(planner, asEvent(test, item))) !== 1) fail(item, 'This does not hold.');
      }
    }
  }
}

/** The values of some unknowns at which to try things out, as letters. */
export function trialScopes(
  scope: Scope,
  names: readonly string[],
  sizes: readonly number[],
): (() => Scope)[] {
  const unknowns = names.map((name) => unknownOf(scope, name));
  const pool = [...TRIALS, ...sizes.map((size) => 1.37 * size)];
  return [0, 1, 3].flatMap((stride) =>
    pool.map((_, turn) => () => {
      const letters = unknowns.map(
        ({ symbol, hull }, at) =>
          new Letter(
            symbol,
            inside(hull, (pool[(turn + at * stride) % pool.length] ?? 1) * (1 + at / 17)),
            hull,
          ),
      );
      return scope.with(names, letters);
    }),
  );
}

/** A value like the one given, but within a range. */
export function inside({ low, high, span }: Hull, value: number): number {
  let moved = value;
  if (!(value > low && value < high))
    moved =
      high - low < Infinity
        ? low + ((high - low) * value) / (1 + value)
        : low > -Infinity
          ? low + value
          : high - value;
  return span === 1 ? Math.min(Math.ceil(moved), Math.floor(high)) : moved;
}

function pairsOf(
  scope: Scope,
  { left, right, ...place }: Statement & { left: Node; right: Node },
): Equation[] {
  const pairs: Equation[] = [];
  broadcast(
    place,
    [scope.context.value(left), scope.context.value(right)],
    (a = ZERO, b = ZERO) => {
      if (isRandom(a) || isRandom(b))
        fail(
          place,
          'A fact is about numbers, and one side of this is random. Did you mean E[…] or P(…)? A new variable needs a new name.',
        );
      pairs.push({ left: settled(scope.planner, a), right: settled(scope.planner, b) });
      return a;
    },
  );
  return pairs;
}

export function statedFacts(
  scope: Scope,
  statement: Statement & { kind: 'fact' },
  sizes: readonly number[],
): Fact[] {
  const unknowns = scope.program.unknownsIn(statement);
  let count = 1;
  if (mayHoldList(scope.program, statement)) {
    for (const trial of trialScopes(scope, unknowns, sizes)) {
      const tried = scope.planner.watch(() => pairsOf(trial(), statement));
      if ('failure' in tried) continue;
      count = tried.value.length;
      break;
    }
  }
  return Array.from({ length: count }, (_, at) => ({
    place: statement,
    unknowns,
    isOfChances: [statement.left, statement.right].every((side) =>
      callsIn(side).some(({ name }) => /^(P|pdf)$/.test(functionCalled(name) ?? '')),
    ),
    equationIn: (within) => pairsOf(within, statement)[at] ?? { left: ZERO, right: ZERO },
  }));
}

function mayHoldList(program: Program, root: Statement): boolean {
  const reached = new Set<Node | Statement>([root]);
  for (const node of reached) {
    if (/^(list|numbers|range)$/.test(node.kind)) return true;
    const named =
      node.kind === 'name' || node.kind === 'call'
        ? (program.definitions.get(node.name) ?? [])
        : [];
    for (const next of [...partsOf(node), ...named]) reached.add(next);
  }
  return false;
}

/** That probabilities add to 1, where they hold an unknown and would not do so whatever it was. */
export function impliedFacts(scope: Scope, statement: Statement, sizes: readonly number[]): Fact[] {
  const { program, planner } = scope;
  if (statement.kind !== 'distribution' && statement.kind !== 'definition') return [];
  const totalled = callsIn(statement).filter(({ name }) =>
    /^(Density|Mass|Discrete|Mixture)$/.test(distributionCalled(name)?.name ?? ''),
  );
  return totalled.flatMap((call) => {
    const unknowns = program.unknownsIn(call);
    if (unknowns.length === 0) return [];
    const equationIn = (within: Scope): Equation => {
      within.context.value(call, texOfName(statement.name));
      const find = within.totals.get(call);
      const total = find && answering(call, () => atLikelyValues(planner, find(), 0.31));
      return { left: total ?? ONE, right: toExpression(1) };
    };
    const gaps: number[] = [];
    for (const trial of trialScopes(scope, unknowns, sizes)) {
      const tried = planner.watch(() => equationIn(trial()).left);
      if ('value' in tried && Number.isFinite(valueOf(tried.value)))
        gaps.push(Math.abs(mismatch(valueOf(tried.value), 1)));
      if (gaps.length >= 3 || gaps.some((gap) => gap > 1e-7)) break;
    }
    return gaps.some((gap) => gap > 1e-7) ? { place: call, unknowns, equationIn } : [];
  });
}
