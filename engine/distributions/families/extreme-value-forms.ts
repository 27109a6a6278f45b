/** What the limits of excesses and of maxima share. Each has a form of its own at ξ = 0. */
import { evaluate, formula, unless, type Operand } from '../../working';
import type { Parameter } from '../family';
import { boundedTail, powerTail, type Tail } from '../tail';

export const XI: Parameter = { symbol: '\\xi', letter: 'ξ', starter: 0.2, range: 'signed' };

export const tailIndexFor = (xi: Operand) => unless([xi, '≤', 0], Infinity, formula`1 / ${xi}`);

export function tailFor(xi: Operand, scale: Operand, end: Operand, atZero: () => Tail): Tail {
  if (evaluate(xi) === 0) return atZero();
  if (evaluate(xi) < 0) return boundedTail(end, formula`-1 / ${xi}`);
  return powerTail(formula`1 / ${xi}`, formula`${scale} / ${xi}`);
}

export const SHORT_TAIL =
  'That happens when the largest values crowd together, so that ξ would be −1 or less, or when there are very few.';
