/** Works out one formula for a block of values at a time, which is several times faster than singly. */
import { mentions, type Expression, type Operation, type Variable } from './expression';
import { denoise, kernelOf, raise, type Kernel } from './stable-forms';
import { isWideFormula } from './wide-formula';

export const BLOCK = 512;

/** Gives the formula's values at the first `count` of the variable's. The array is used again. */
export type BlockRun = (count: number) => Float64Array;

export interface Sweep {
  readonly variable: Variable;
  /** The variable's values in the current block. */
  readonly values: Float64Array;
  /** They are whole numbers that rise by one, so a list's cells can be read where they lie. */
  readonly consecutive: boolean;
  /** Compiles a part that has no form for blocks. */
  readonly singly: (node: Expression) => (value: number) => number;
}

/** The terms of a log-likelihood are each in range, whatever is inside them. */
const staysInRange = (node: Expression): boolean => isSumOfTerms(node) || !isWideFormula(node);

const isSumOfTerms = (node: Expression): boolean =>
  node.kind === 'operation' && (node.operator === '+' || node.operator === '-') && !kernelOf(node);

export function compileBlock(node: Expression, sweep: Sweep): BlockRun {
  const { variable, values } = sweep;
  const out = new Float64Array(BLOCK);
  if (!mentions(node, variable)) {
    const run = sweep.singly(node);
    return () => {
      const value = run(NaN);
      return Object.is(out[0], value) ? out : out.fill(value);
    };
  }
  if (node === variable) return () => values;
  if (node.kind === 'negation') {
    const run = compileBlock(node.operand, sweep);
    return (count) => {
      const operand = run(count);
      for (let i = 0; i < count; i++) out[i] = 0 - (operand[i] ?? 0);
      return out;
    };
  }
  if (
    node.kind === 'reference' &&
    node.subscripts.length === 1 &&
    node.subscripts[0] === variable
  ) {
    const { values: cells, axes } = node.table;
    const first = axes[0]?.first ?? 0;
    return (count) => {
      const start = (values[0] ?? NaN) - first;
      if (sweep.consecutive && start >= 0 && start + count <= cells.length) {
        return cells.subarray(start, start + count);
      }
      for (let i = 0; i < count; i++) out[i] = cells[(values[i] ?? NaN) - first] ?? NaN;
      return out;
    };
  }
  if ((node.kind === 'call' || node.kind === 'operation') && staysInRange(node)) {
    const kernel = kernelOf(node);
    if (kernel) return applied(kernel, sweep, out);
    if (node.kind === 'operation') {
      const left = compileBlock(node.left, sweep);
      const right = compileBlock(node.right, sweep);
      return arithmetic(node.operator, left, right, out);
    }
  }
  const run = sweep.singly(node);
  return (count) => {
    for (let i = 0; i < count; i++) out[i] = run(values[i] ?? NaN);
    return out;
  };
}

type Loop = (out: Float64Array, count: number, a: Float64Array, b: Float64Array) => void;

// Each has a loop of its own, so that the engine can inline its arithmetic.
const ARITHMETIC: Readonly<Record<Operation['operator'], Loop>> = {
  '+'(out, count, a, b) {
    for (let i = 0; i < count; i++) out[i] = denoise((a[i] ?? 0) + (b[i] ?? 0), a[i] ?? 0);
  },
  '-'(out, count, a, b) {
    for (let i = 0; i < count; i++) out[i] = denoise((a[i] ?? 0) - (b[i] ?? 0), a[i] ?? 0);
  },
  '*'(out, count, a, b) {
    for (let i = 0; i < count; i++) out[i] = (a[i] ?? 0) * (b[i] ?? 0);
  },
  '/'(out, count, a, b) {
    for (let i = 0; i < count; i++) out[i] = (a[i] ?? 0) / (b[i] ?? 0);
  },
  // Any other power has a kernel.
  '^'(out, count, a) {
    for (let i = 0; i < count; i++) out[i] = (a[i] ?? 0) * (a[i] ?? 0);
  },
};

const logarithms: Loop = (out, count, a) => {
  for (let i = 0; i < count; i++) out[i] = Math.log(a[i] ?? 0);
};

const powers: Loop = (out, count, a, b) => {
  for (let i = 0; i < count; i++) out[i] = raise(a[i] ?? 0, b[i] ?? 0);
};

const COMMONEST = new Map<Kernel['apply'], Loop>([
  [Math.log, logarithms],
  [raise, powers],
]);

function arithmetic(
  operator: Operation['operator'],
  left: BlockRun,
  right: BlockRun,
  out: Float64Array,
): BlockRun {
  const loop = ARITHMETIC[operator];
  return (count) => {
    loop(out, count, left(count), right(count));
    return out;
  };
}

function applied({ apply, operands }: Kernel, sweep: Sweep, out: Float64Array): BlockRun {
  const runs = operands.map((operand) => compileBlock(operand, sweep));
  const loop = COMMONEST.get(apply);
  return (count) => {
    const columns = runs.map((run) => run(count));
    const [a = out, b = a] = columns;
    if (loop) loop(out, count, a, b);
    else if (columns.length === 1) for (let i = 0; i < count; i++) out[i] = apply(a[i] ?? 0);
    else for (let i = 0; i < count; i++) out[i] = apply(...columns.map((each) => each[i] ?? 0));
    return out;
  };
}
