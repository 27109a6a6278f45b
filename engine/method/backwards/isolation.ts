/** Isolates the unknown in an equation whose other letters have numbers. */
import { branchAt } from '../../algebra/branches';
import { normalOf } from '../../algebra/from-expression';
import {
  add,
  constant,
  divide,
  isNegative,
  multiply,
  numberOf,
  ONE,
  powerOf,
  raise,
} from '../../algebra/normal-form';
import type { Factor, Normal, Term } from '../../algebra/normal-form';
import { separated } from '../../algebra/rearrange';
import { simplified } from '../../algebra/simplify';
import { coefficientsOf, isolated, undone, type Equation } from '../../algebra/solve';
import { substituted } from '../../algebra/substitute';
import { signedSum, written } from '../../algebra/written';
import { evaluate } from '../../expression/evaluate';
import { childrenOf, isClosed, toExpression, withChildren } from '../../expression/expression';
import type { Expression, Variable } from '../../expression/expression';
import { formula } from '../../expression/formula';
import type { InTermsOf } from './equation';

const AGREEMENT = 1e-7;
/** More lines than these would hide the idea. */
const MOST_LINES = 7;

/** Every part that has a value, as that value. */
const inNumbers = (node: Expression): Expression =>
  isClosed(node) ? toExpression(evaluate(node)) : withChildren(node, inNumbers);

/** Each bracket mx + c as m(x + c/m), so that inflation is folded into a scale parameter. */
function withBareLetter(normal: Normal, x: Variable): Normal {
  function rescaled({ base, exponent }: Factor): Normal {
    const [intercept, slope, higher] =
      (base.kind === 'bracket' && coefficientsOf(base.inner, x)) || [];
    if (!intercept || !slope || higher || !numberOf(slope)?.gt(0)) return powerOf(base, exponent);
    const shifted = add(normalOf(x), divide(intercept, slope));
    return multiply(raise(slope, exponent), raise(shifted, exponent));
  }
  return add(
    ...normal.map(({ coefficient, factors }) =>
      multiply(constant(coefficient), ...factors.map(rescaled)),
    ),
  );
}

/** c/(x + θ)ᵖ as k(θ/(x + θ))ᵖ, whose figures are of an ordinary size. */
function asRatio(term: Term, x: Variable): Expression {
  const plain = written([term]);
  const [factor, another] = term.factors;
  const power = -(numberOf(factor?.exponent ?? ONE)?.valueOf() ?? NaN);
  if (another || factor?.base.kind !== 'bracket' || !(power > 1)) return plain;
  const bracket = written(factor.base.inner);
  const theta = evaluate(substituted(bracket, x, 0));
  const size = evaluate(substituted(plain, x, 0));
  return theta > 0 && Number.isFinite(size)
    ? simplified(formula`${size} * (${theta} / ${bracket})^${power}`)
    : plain;
}

function tidyForm(result: Expression, x: Variable): Expression {
  const merged = withBareLetter(separated(normalOf(result)), x);
  const terms = normalOf(inNumbers(written(merged))).map(
    (term) =>
      [isNegative([term]), asRatio({ ...term, coefficient: term.coefficient.abs() }, x)] as const,
  );
  return signedSum(terms);
}

/** Undefined unless the lines are few, and lead to the root that the scan found. */
export function isolationOf(
  result: InTermsOf | undefined,
  target: number,
  root: number,
): Equation[] | undefined {
  if (!result) return undefined;
  const { unknown: letter } = result;
  const plain = {
    left: inNumbers(branchAt(result.expression, letter, root)),
    right: toExpression(target),
  };
  if (!isFiniteThroughout(plain.left)) return undefined;
  const tidy = { ...plain, left: tidyForm(plain.left, letter) };
  const reaches = (lines?: Equation[]): lines is Equation[] => {
    const value = evaluate(lines?.at(-1)?.right ?? NaN);
    return Math.abs(value - root) <= AGREEMENT * Math.abs(root);
  };
  const routes = [undone(tidy, { letter, near: root }), isolated(plain, { letter, near: root })];
  return routes.filter(reaches).find(({ length }) => length <= MOST_LINES);
}

const isFiniteThroughout = (node: Expression): boolean =>
  node.kind === 'literal'
    ? Number.isFinite(node.value)
    : childrenOf(node).every(isFiniteThroughout);
