/** The letters of a notebook: random variables, and numbers that are not yet fixed. */
import type { CountFamily, Family } from '../../distributions';
import { childrenOf } from '../../expression/expression';
import { evaluate, Variable, type Expression, type Operand } from '../../working';
import type { Estimate } from './sample';

/** One formula of a typed distribution, and where it holds. */
export interface Stretch {
  readonly formula: Expression;
  readonly from: Expression;
  readonly to: Expression;
}

export type TypedForm = 'density' | 'proportional' | 'cdf' | 'survival' | 'hazard' | 'mass';

export type Law =
  | {
      readonly kind: 'family';
      readonly family: Family | CountFamily;
      readonly parameters: Readonly<Record<string, Expression>>;
      /** A count's probability at 0, where that was set. */
      readonly p0?: Expression;
      /** The moments that it was given by, which need not be found again from its parameters. */
      readonly mean?: Expression;
      readonly variance?: Expression;
    }
  | { readonly kind: 'moments'; readonly mean: Expression; readonly variance: Expression }
  /** A table's outcomes are numbers, and a mixture's are variables of its own. */
  | {
      readonly kind: 'table' | 'mixture';
      readonly outcomes: readonly Expression[];
      readonly weights: readonly Expression[];
      readonly estimate?: Estimate;
    }
  | {
      readonly kind: 'typed';
      readonly form: TypedForm;
      readonly letter: Variable;
      readonly stretches: readonly Stretch[];
    }
  /** `given` is an event, or any weight in proportion to the chance of what was seen. */
  | { readonly kind: 'conditioned'; readonly term: Expression; readonly given: Expression }
  | {
      readonly kind: 'compound' | 'largest' | 'smallest';
      readonly count: Expression;
      readonly term: Expression;
    }
  /** All that is known is that it exceeds a value, as in an open last group. */
  | { readonly kind: 'beyond'; readonly from: Expression };

export type LawOf<Kind extends Law['kind']> = Law & { readonly kind: Kind };

export function mapLaw(law: Law, map: (part: Expression) => Expression): Law {
  switch (law.kind) {
    case 'family': {
      const entries = Object.entries(law.parameters).map(
        ([name, value]) => [name, map(value)] as const,
      );
      const [p0, mean, variance] = [law.p0, law.mean, law.variance].map(
        (part) => part && map(part),
      );
      return { ...law, parameters: Object.fromEntries(entries), p0, mean, variance };
    }
    case 'moments':
      return { ...law, mean: map(law.mean), variance: map(law.variance) };
    case 'table':
    case 'mixture':
      return { ...law, outcomes: law.outcomes.map(map), weights: law.weights.map(map) };
    case 'typed': {
      const stretches = law.stretches.map(({ formula, from, to }) => ({
        formula: map(formula),
        from: map(from),
        to: map(to),
      }));
      return { ...law, stretches };
    }
    case 'conditioned':
      return { ...law, term: map(law.term), given: map(law.given) };
    case 'beyond':
      return { ...law, from: map(law.from) };
    default:
      return { ...law, count: map(law.count), term: map(law.term) };
  }
}

interface Belongings {
  /** The variables in its law that nothing else can see, such as the copies that a total adds. */
  readonly own?: Iterable<RandomVariable>;
  /** TeX for what has been fixed to make it, such as K = 1. */
  readonly given?: readonly string[];
}

export class RandomVariable extends Variable {
  readonly own: ReadonlySet<RandomVariable>;
  readonly given: readonly string[];
  /** The variables that it depends on, however indirectly. */
  readonly ancestors: ReadonlySet<RandomVariable>;
  readonly letters: readonly Letter[];

  constructor(
    symbol: string,
    readonly law: Law,
    { own = [], given = [] }: Belongings = {},
  ) {
    super(symbol);
    const parts: Expression[] = [];
    mapLaw(law, (part) => (parts.push(part), part));
    this.own = new Set(own);
    this.given = given;
    this.ancestors = new Set([...lineageOf(...parts)].filter((each) => !this.own.has(each)));
    this.letters = [...new Set(parts.flatMap(lettersBehind))];
  }
}

/** The values that something can take. They are multiples of `span`, unless that is NaN. */
export interface Hull {
  readonly low: number;
  readonly high: number;
  readonly span: number;
}

export const ANY_NUMBER: Hull = { low: -Infinity, high: Infinity, span: NaN };

/**
 * A number that stays a letter in formulas: an unknown, or a variable that is being held still. It
 * has a trial value, which decides between formulas. The planner notes each such decision.
 */
export class Letter extends Variable {
  constructor(
    symbol: string,
    readonly value: number,
    readonly hull: Hull = ANY_NUMBER,
    /** One that is `held` stands for a random variable. One that is `kept` stays in the answer. */
    readonly role?: 'held' | 'kept',
  ) {
    super(symbol);
  }
}

const NONE: readonly Variable[] = [];
const freeVariables = new WeakMap<Expression, readonly Variable[]>();

export function freeIn(node: Expression): readonly Variable[] {
  if (node.kind === 'literal') return NONE;
  if (node.kind === 'variable') return [node.root];
  if (node.kind === 'reference')
    return node.subscripts.flatMap((each) => (typeof each === 'number' ? [] : each.root));
  let found = freeVariables.get(node);
  if (!found) {
    const inside = new Set(childrenOf(node).flatMap(freeIn));
    if ('index' in node) inside.delete(node.index);
    freeVariables.set(node, (found = [...inside]));
  }
  return found;
}

export const has = (node: Expression, variable: Variable): boolean =>
  freeIn(node).includes(variable);

export const variablesIn = (node: Expression): RandomVariable[] =>
  freeIn(node).filter((each) => each instanceof RandomVariable);

export const lettersIn = (node: Expression): Letter[] =>
  freeIn(node).filter((each) => each instanceof Letter);

export const isRandom = (node: Expression): boolean =>
  freeIn(node).some((each) => each instanceof RandomVariable);

/** It has a value, at least on trial. */
export const isKnown = (node: Expression): boolean =>
  freeIn(node).every((each) => each instanceof Letter);

/** Those in its variables' laws too. */
export const lettersBehind = (node: Expression): Letter[] => [
  ...lettersIn(node),
  ...variablesIn(node).flatMap(({ letters }) => letters),
];

/** The variables in some formulas, with their ancestors. */
export function lineageOf(...nodes: readonly Expression[]): Set<RandomVariable> {
  return new Set(nodes.flatMap(variablesIn).flatMap((each) => [...each.ancestors, each]));
}

export function areIndependent(a: Expression, b: Expression): boolean {
  const first = lineageOf(a);
  return ![...lineageOf(b)].some((each) => first.has(each));
}

export const isRoot = ({ ancestors }: RandomVariable): boolean => ancestors.size === 0;

/** The one variable in a formula, if that has no random parameters. */
export function soleVariable(node: Expression): RandomVariable | undefined {
  const [only, another] = variablesIn(node);
  return only && !another && isRoot(only) ? only : undefined;
}

export const trialValues = (node: Expression): Map<Variable, number> =>
  new Map(lettersIn(node).map((letter) => [letter, letter.value]));

const values = new WeakMap<Expression, number>();

/** With each letter at its trial value. NaN if something in it has none. */
export function valueOf(node: Operand): number {
  if (typeof node === 'number') return node;
  if (node.kind === 'literal') return node.value;
  if (!isKnown(node)) return NaN;
  let value = values.get(node);
  if (value === undefined) values.set(node, (value = evaluate(node, {}, trialValues(node))));
  return value;
}

export const valuesOf = (nodes: readonly Expression[]): Float64Array =>
  new Float64Array(nodes.length).map((_, at) => valueOf(nodes[at] ?? NaN));
