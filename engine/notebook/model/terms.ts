/** A formula as a sum of products of what varies, with the coefficients left as they were typed. */
import { normalOf } from '../../algebra/from-expression';
import { isLiteral } from '../../expression/expression';
import type { Expression, Variable } from '../../working';
import { negated, ONE, powerOf, productOf, quotientOf, totalOf, ZERO } from './arithmetic';
import { isEvent } from './events';
import { keyOf } from './keys';
import { freeIn, has, isRandom, valueOf } from './variable';

export interface Factor {
  readonly base: Expression;
  readonly power: number;
}

export interface Term {
  readonly coefficient: Expression;
  readonly factors: readonly Factor[];
}

type Varies = (node: Expression) => boolean;

/** A product that would have more terms than this keeps its brackets. */
const MOST_TERMS = 24;
const HIGHEST_POWER = 8;

const keyOfTerm = ({ factors }: Term): string =>
  factors
    .map(({ base, power }) => `${keyOf(base)}^${power}`)
    .sort()
    .join();

const isZero = (node: Expression): boolean =>
  freeIn(node).length === 0 ? valueOf(node) === 0 : normalOf(node).length === 0;

function merged(terms: readonly Term[]): Term[] {
  const groups = new Map<string, Term[]>();
  for (const term of terms)
    groups.set(keyOfTerm(term), [...(groups.get(keyOfTerm(term)) ?? []), term]);
  return [...groups.values()].flatMap((like) => {
    const coefficient = totalOf(like.map((each) => each.coefficient));
    const cancels = like.length > 1 ? isZero(coefficient) : isLiteral(coefficient, 0);
    return cancels ? [] : { coefficient, factors: like[0]?.factors ?? [] };
  });
}

function multiplied(a: Term, b: Term): Term {
  const factors = new Map<string, Factor>();
  for (const { base, power } of [...a.factors, ...b.factors]) {
    const total = power + (factors.get(keyOf(base))?.power ?? 0);
    factors.set(keyOf(base), { base, power: isEvent(base) && total > 0 ? 1 : total });
  }
  return {
    coefficient: productOf(a.coefficient, b.coefficient),
    factors: [...factors.values()].filter(({ power }) => power !== 0),
  };
}

const whole = (base: Expression, power = 1): Term[] => [
  { coefficient: ONE, factors: [{ base, power }] },
];

/** With `opens`, products of sums are multiplied out. */
export function termsOf(root: Expression, varies: Varies = isRandom, opens = true): Term[] {
  function product(left: readonly Term[], right: readonly Term[]): Term[] | undefined {
    const isScaling = [left, right].some((side) =>
      side.every(({ factors }) => factors.length === 0),
    );
    const size = left.length * right.length;
    if (!isScaling && size > (opens ? MOST_TERMS : 1)) return undefined;
    return merged(left.flatMap((a) => right.map((b) => multiplied(a, b))));
  }

  function raised(base: Expression, power: number): Term[] {
    const terms = visit(base);
    const [only, another] = terms;
    if (only && !another && Number.isInteger(power)) {
      const factors = only.factors.map((each) => ({
        base: each.base,
        power: isEvent(each.base) && power > 0 ? 1 : each.power * power,
      }));
      return [
        { coefficient: powerOf(only.coefficient, power), factors: power === 0 ? [] : factors },
      ];
    }
    if (!Number.isInteger(power) || power < 1 || power > HIGHEST_POWER) return whole(base, power);
    let result: Term[] | undefined = terms;
    for (let done = 1; result && done < power; done++) result = product(result, terms);
    return result ?? whole(base, power);
  }

  const scaled = (terms: readonly Term[], by: (coefficient: Expression) => Expression) =>
    terms.map((term) => ({ ...term, coefficient: by(term.coefficient) }));

  function visit(node: Expression): Term[] {
    if (!varies(node)) return merged([{ coefficient: node, factors: [] }]);
    if (node.kind === 'negation') return scaled(visit(node.operand), negated);
    if (node.kind === 'call' && node.name === 'sqrt') return whole(node.operands[0] ?? ZERO, 0.5);
    if (node.kind !== 'operation') return whole(node);
    const { operator, left, right } = node;
    if (operator === '+') return merged([...visit(left), ...visit(right)]);
    if (operator === '-') return merged([...visit(left), ...scaled(visit(right), negated)]);
    if (operator === '^')
      return freeIn(right).length > 0 ? whole(node) : raised(left, valueOf(right));
    if (operator === '/' && !varies(right))
      return scaled(visit(left), (each) => quotientOf(each, right));
    const second = operator === '/' ? raised(right, -1) : visit(right);
    return product(visit(left), second) ?? whole(node);
  }
  return visit(root);
}

export const bodyOf = (factors: readonly Factor[]): Expression =>
  productOf(...factors.map(({ base, power }) => powerOf(base, power)));

export const sumOfTerms = (terms: readonly Term[]): Expression =>
  totalOf(terms.map(({ coefficient, factors }) => productOf(coefficient, bodyOf(factors))));

/** The coefficients of 1, x, x²…, if it is a polynomial in x. */
export function polynomialIn(node: Expression, x: Variable): Expression[] | undefined {
  const coefficients: Expression[] = [];
  for (const { coefficient, factors } of termsOf(node, (part) => has(part, x))) {
    const [{ base, power } = { base: x, power: 0 }, another] = factors;
    if (another || base !== x || !Number.isInteger(power) || power < 0 || power > 40)
      return undefined;
    coefficients[power] = coefficient;
  }
  return Array.from(coefficients, (each) => each ?? ZERO);
}

/** k, if it is just xᵏ. */
export function powerIn(node: Expression, x: Variable): number | undefined {
  const [term, another] = termsOf(node, isRandom, false);
  const [factor, second] = term?.factors ?? [];
  const isBare = term && !another && !second && isLiteral(term.coefficient, 1);
  return isBare && factor?.base === x ? factor.power : undefined;
}
