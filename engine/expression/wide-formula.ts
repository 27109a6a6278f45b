/** A formula such as xᵅ e⁻ˣ / Γ(α), whose parts can leave the range of a double although it does not. */
import * as wide from '../numerics/wide';
import type { Wide } from '../numerics/wide';
import { childrenOf, type Choice, type Expression, type Operation } from './expression';
import { FUNCTIONS } from './functions';
import { denoise, kernelOf, type Kernel } from './stable-forms';

const isSmall = (exponent: Expression): boolean =>
  exponent.kind === 'literal' && [0.5, 1, 2, 3, 4].includes(Math.abs(exponent.value));

/** How many parts can overflow or underflow. Sums over a range, and integrals, look after their own. */
function wideParts(node: Expression): number {
  if ('index' in node) return 0;
  if (node.kind === 'choice') return Math.max(wideParts(node.then), wideParts(node.otherwise));
  const own =
    node.kind === 'call'
      ? FUNCTIONS[node.name].logarithm !== undefined
      : node.kind === 'operation' && node.operator === '^' && !isSmall(node.right);
  return childrenOf(node).reduce((count, child) => count + wideParts(child), Number(own));
}

/** One such part alone is out of range only when the whole is. */
export const isWideFormula = (node: Expression): boolean =>
  (node.kind === 'operation' || node.kind === 'call') && wideParts(node) > 1;

/** The ordinary evaluator, for the parts that need no more. */
export interface PlainCompiler {
  readonly value: (node: Expression) => () => number;
  readonly condition: (node: Choice) => () => boolean;
}

export function compileWide(node: Expression, plain: PlainCompiler): () => Wide {
  const compile = (part: Expression) => compileWide(part, plain);
  if (node.kind === 'negation') {
    const operand = compile(node.operand);
    return () => wide.negated(operand());
  }
  if (node.kind === 'choice') {
    const holds = plain.condition(node);
    const then = compile(node.then);
    const otherwise = compile(node.otherwise);
    return () => (holds() ? then() : otherwise());
  }
  if (node.kind === 'call') return applied(kernelOf(node), compile);
  if (node.kind !== 'operation') return plain.value(node);
  const kernel = kernelOf(node);
  if (kernel) return applied(kernel, compile);
  const left = compile(node.left);
  const right = compile(node.right);
  const operate = ARITHMETIC[node.operator];
  return () => operate(left(), right());
}

const added = (a: Wide, b: Wide): Wide =>
  wide.isPlain(a) && wide.isPlain(b) ? denoise(a + b, a) : wide.sum(a, b);

const ARITHMETIC: Readonly<Record<Operation['operator'], (a: Wide, b: Wide) => Wide>> = {
  '+': added,
  '-': (a, b) => added(a, wide.negated(b)),
  '*': wide.product,
  '/': wide.quotient,
  // Any other power has a kernel.
  '^': (base) => wide.product(base, base),
};

function applied(
  { apply, applyWide, operands }: Kernel,
  compile: (node: Expression) => () => Wide,
): () => Wide {
  const runs = operands.map(compile);
  return () => {
    const values = runs.map((run) => run());
    const result = apply(...values.map(wide.toPlain));
    if (!applyWide || (wide.fits(result) && values.every(wide.isPlain))) return result;
    const wider = applyWide(...values);
    return Number.isNaN(wider) ? result : wider;
  };
}
