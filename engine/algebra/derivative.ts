/** Derivatives, read from the tree. Each function's own slope is in its definition. */
import type { Expression, Operand, Variable } from '../expression/expression';
import { FUNCTIONS } from '../expression/functions';
import { normalOf } from './from-expression';
import {
  add,
  call,
  constant,
  factorHas,
  has,
  multiply,
  ONE,
  powerOf,
  raise,
  ZERO,
} from './normal-form';
import type { Base, Normal, Term } from './normal-form';
import { applyRule } from './rules';
import { written } from './written';

/** Undefined where some part has no closed form, as the incomplete gamma has none in its shape. */
export function derivative(operand: Operand, letter: Variable): Expression | undefined {
  const slope = slopeOf(normalOf(operand), letter);
  return slope && written(slope);
}

function addAll(parts: readonly (Normal | undefined)[]): Normal | undefined {
  return parts.every((part) => part !== undefined) ? add(...parts) : undefined;
}

export const slopeOf = (normal: Normal, letter: Variable): Normal | undefined =>
  addAll(normal.flatMap((term) => productRule(term, letter)));

/** Each factor gives the whole term times the slope of its own logarithm. */
function productRule(term: Term, letter: Variable): (Normal | undefined)[] {
  return term.factors
    .filter((factor) => factorHas(factor, letter))
    .flatMap(({ base, exponent }) => {
      const body = powerOf(base);
      const inBase = has(body, letter) ? slopeOfBase(base, letter) : ZERO;
      const inExponent = slopeOf(exponent, letter);
      if (!inBase || !inExponent) return [undefined];
      return [
        multiply([term], raise(body, constant(-1)), exponent, inBase),
        multiply([term], inExponent, call('ln', body)),
      ];
    });
}

function slopeOfBase(base: Base, letter: Variable): Normal | undefined {
  if (base.kind === 'e') return ZERO;
  if (base.kind === 'bracket') return slopeOf(base.inner, letter);
  if (base.kind === 'leaf') return slopeOfLeaf(base.node, letter);
  const { slope } = FUNCTIONS[base.name];
  const inner = slopeOf(base.operands.at(-1) ?? ZERO, letter);
  if (!slope || !inner || base.operands.slice(0, -1).some((each) => has(each, letter)))
    return undefined;
  return multiply(normalOf(applyRule(slope, base.operands.map(written))), inner);
}

function slopeOfLeaf(node: Expression, letter: Variable): Normal | undefined {
  if (node.kind === 'variable') return ONE;
  if (node.kind === 'series' && node.operator === '+') {
    const term = derivative(node.term, letter);
    return term && normalOf({ ...node, term });
  }
  if (node.kind !== 'choice') return undefined;
  const then = derivative(node.then, letter);
  const otherwise = derivative(node.otherwise, letter);
  return then && otherwise && normalOf({ ...node, then, otherwise });
}
