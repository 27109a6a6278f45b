/** First and second derivatives as numbers, for standard errors. */
import { usually } from '../expression/choice';
import { evaluate, type Bindings } from '../expression/evaluate';
import { plus, type Expression, type Operand } from '../expression/expression';
import { formula } from '../expression/formula';
import { entry, square, type Square } from '../numerics/cholesky';
import { slopeOf } from './derivative';
import { normalOf } from './from-expression';
import { negate, type Normal } from './normal-form';
import { written } from './written';

/** A sum this much smaller than its terms has too few digits left, as in a GPD whose ξ is near 0. */
const CANCELLED = 1e-7;

function sizeOfTerms(node: Expression): Expression {
  if (node.kind === 'series') return { ...node, term: sizeOfTerms(node.term) };
  if (node.kind === 'negation') return sizeOfTerms(node.operand);
  const isSum = node.kind === 'operation' && (node.operator === '+' || node.operator === '-');
  return isSum ? plus(sizeOfTerms(node.left), sizeOfTerms(node.right)) : formula`abs(${node})`;
}

function valueOf(slope: Normal | undefined, at: Bindings, mayBeZero: boolean): number {
  if (!slope) return NaN;
  const form = written(slope);
  const value = evaluate(form, {}, at);
  return mayBeZero || Math.abs(value) >= CANCELLED * evaluate(sizeOfTerms(form), {}, at)
    ? value
    : NaN;
}

/** In the order of the letters. Undefined where one has no closed form, or cannot be trusted there. */
export function gradientOf(operand: Operand, at: Bindings): number[] | undefined {
  const normal = normalOf(usually(operand));
  const slopes = [...at.keys()].map((letter) => valueOf(slopeOf(normal, letter), at, false));
  return slopes.every(Number.isFinite) ? slopes : undefined;
}

/** Minus the second derivatives, likewise. */
export function curvatureOf(operand: Operand, at: Bindings): Square | undefined {
  const normal = negate(normalOf(usually(operand)));
  const letters = [...at.keys()];
  const lower = letters.map((first, i) => {
    const slope = slopeOf(normal, first);
    return letters
      .slice(0, i + 1)
      .map((second) => valueOf(slope && slopeOf(slope, second), at, first !== second));
  });
  if (!lower.flat().every(Number.isFinite)) return undefined;
  return square(letters.length, (i, k) => entry(lower, Math.max(i, k), Math.min(i, k)));
}
