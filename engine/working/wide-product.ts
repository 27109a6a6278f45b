/** A product such as xᵅ e⁻ˣ / Γ(α), whose factors can overflow although it does not. */
import type { Expression, Operation } from './expression';
import { FUNCTIONS } from './functions';

type Run = () => number;

interface Factor {
  readonly node: Expression;
  readonly divides: boolean;
}

const [SMALLEST, LARGEST] = [1e-300, 1e300];

const isProduct = (node: Expression): node is Operation & { operator: '*' | '/' } =>
  node.kind === 'operation' && (node.operator === '*' || node.operator === '/');

function factorsOf(node: Expression, divides: boolean): Factor[] {
  if (!isProduct(node)) return [{ node, divides }];
  return [
    ...factorsOf(node.left, divides),
    ...factorsOf(node.right, divides !== (node.operator === '/')),
  ];
}

/** How many of a product's factors can leave the range of a double. */
function wideFactors(node: Expression): number {
  if (isProduct(node)) return wideFactors(node.left) + wideFactors(node.right);
  if (node.kind === 'call') return FUNCTIONS[node.name].logarithm ? 1 : 0;
  return node.kind === 'operation' && node.operator === '^' && node.right.kind !== 'literal'
    ? 1
    : 0;
}

export const isWideProduct = (node: Expression): boolean =>
  isProduct(node) && wideFactors(node) > 1;

function compileLogarithm(node: Expression, compile: (node: Expression) => Run): Run {
  const logarithm = node.kind === 'call' ? FUNCTIONS[node.name].logarithm : undefined;
  if (logarithm && node.kind === 'call') {
    const operands = node.operands.map(compile);
    return () => logarithm(...operands.map((run) => run()));
  }
  if (node.kind === 'operation' && node.operator === '^') {
    const [exponent, base] = [
      node.right,
      { kind: 'call', name: 'ln', operands: [node.left] } as const,
    ];
    const [power, log] = [compile(exponent), compile(base)];
    return () => power() && power() * log();
  }
  const run = compile(node);
  return () => Math.log(Math.abs(run()));
}

/** Multiplies plainly while every figure is in range, and otherwise adds logarithms. */
export function compileWideProduct(node: Operation, compile: (node: Expression) => Run): Run {
  const factors = factorsOf(node, false).map((factor) => ({
    ...factor,
    run: compile(factor.node),
  }));
  let logarithms: Run[] | undefined;
  const inRange = (value: number) => Math.abs(value) > SMALLEST && Math.abs(value) < LARGEST;
  return () => {
    let [product, sign, safe] = [1, 1, true];
    for (const { run, divides } of factors) {
      const value = run();
      product = divides ? product / value : product * value;
      if (value < 0) sign = -sign;
      safe &&= inRange(value) && inRange(product);
    }
    if (safe) return product;
    logarithms ??= factors.map((factor) => compileLogarithm(factor.node, compile));
    const total = logarithms.reduce(
      (log, run, at) => log + (factors[at]?.divides ? -run() : run()),
      0,
    );
    return Number.isNaN(total) ? product : sign * Math.exp(total);
  };
}
