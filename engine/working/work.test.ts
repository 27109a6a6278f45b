import { describe, expect, it } from 'vitest';
import { workOut } from '../catalogue/solve';
import { TEX, TEXT } from '../expression/notation';
import { expectClose } from '../testing/solving';
import { SMALL } from '../testing/triangles';
import { formatNumber } from '../text/digits';
import { evaluate, formula, logOf, sum, Work } from '.';
import { openLine, trace } from './inspect';
import { toJson } from './report';

const chainLadder = { format: 1, method: 'chain-ladder', inputs: { triangle: SMALL } };
const TERMINAL = { notation: TEXT, digits: 6, room: Infinity };

describe('evaluating', () => {
  it('keeps the digits that textbook forms would cancel', () => {
    expectClose(evaluate(formula`1 - exp(-${1e-20})`), 1e-20);
    expectClose(evaluate(formula`ln(1 + ${1e-20})`), 1e-20);
    expectClose(evaluate(formula`1 - (1 + ${1e-20})^(-3)`), 3e-20);
    expect(evaluate(formula`(1 - ${3})^2 - 1`)).toBe(3);
  });

  it('takes rounding error for the zero that it is', () => {
    expect(evaluate(formula`0.1 + 0.2 - 0.3`)).toBe(0);
  });

  it('takes logarithms of densities that would underflow', () => {
    expectClose(evaluate(logOf(formula`exp(-${4000} / 2) / 2`)), -2000 - Math.LN2);
  });

  it('adds a million terms in one node, without drift', () => {
    expect(evaluate(sum(['i', { from: 1, to: 1e6 }], () => 0.1))).toBe(100_000);
  });

  it('refuses anything in a template but arithmetic and known functions', () => {
    expect(() => formula`import(1)`).toThrow(/not allowed/);
  });
});

describe('a line', () => {
  it('shows more digits where a subtraction needs them', () => {
    const work = new Work();
    const a = work.step('a', { title: 'A', symbol: 'a', is: formula`1000 + 1 / 3` });
    work.step('b', { title: 'B', symbol: 'b', is: formula`${a} - 1000` });
    expect(openLine(work, 'step:b', TERMINAL).stages).toEqual([
      'a - 1,000',
      '1,000.333333 - 1,000',
      '0.333333',
    ]);
  });

  it('elides the middle of a long sum', () => {
    const work = new Work();
    const total = sum(['i', { from: 1, to: 100 }], (i) => i);
    work.step('s', { title: 'S', symbol: 's', is: total });
    expect(openLine(work, 'step:s', { ...TERMINAL, notation: TEX }).stages).toEqual([
      '\\sum_{i=1}^{100} i',
      '1 + 2 + \\cdots + 100',
      '5{,}050',
    ]);
  });

  it('opens for any cell of a table', () => {
    expect(
      openLine(workOut(chainLadder).work, 'step:completed.2.1', TERMINAL).stages.slice(1),
    ).toEqual(['400 × 1.5', '600']);
  });

  it.each([
    [0.1 + 0.2, '0.3'],
    [2447094.86, '2,447,095'],
    [-1234.5678, '−1,234.57'],
    [1e-7, '1 × 10⁻⁷'],
    [999999.96, '1,000,000'],
  ])('writes %d as %s', (value, text) => expect(formatNumber(value)).toBe(text));
});

describe('tracing', () => {
  it('gives a number’s operands, and every input behind it', () => {
    const { operands, inputs } = trace(workOut(chainLadder).work, 'step:ultimates.1');
    expect(operands).toEqual(['step:latest.1', 'step:toUltimate.1']);
    expect(inputs.toSorted()).toEqual([
      'input:triangle.0.1',
      'input:triangle.0.2',
      'input:triangle.1.1',
    ]);
  });

  it('names a whole sample for a very long sum', () => {
    const sample = Array.from({ length: 5000 }, (_, at) => at + 1);
    const { work } = workOut({
      format: 1,
      method: 'fit',
      inputs: { family: 'exponential', sample },
    });
    expect(trace(work, 'step:theta').inputs).toEqual(['input:sample']);
  });
});

describe('working again with a step replaced', () => {
  it('carries a student’s value forward', () => {
    const { results } = workOut(chainLadder, {
      rewrite: (path) => (path === 'factors.0' ? 2 : undefined),
    });
    expectClose(toJson(results), { reserves: [0, 28, 400 * 2 * 1.1 - 400] });
  });

  it('carries a changed expression forward', () => {
    const invert = (path, { left, right }) =>
      path === 'factors.1' ? formula`${right} / ${left}` : undefined;
    expectClose(toJson(workOut(chainLadder, { rewrite: invert }).results).ultimates[1], 280 / 1.1);
  });

  it('replaces a value that an optimiser found', () => {
    const problem = {
      format: 1,
      method: 'fit',
      inputs: { family: 'gamma', sample: [100, 200, 600] },
    };
    const { results } = workOut(problem, { rewrite: (path) => (path === 'alpha' ? 2 : undefined) });
    expectClose(toJson(results).parameters, { alpha: 2, theta: 150 });
  });
});

it('names the step when a formula divides by zero', () => {
  expect(() =>
    new Work().step('q', { title: 'Quotient', symbol: 'q', is: formula`1 / (2 - 2)` }),
  ).toThrow(/“Quotient”.*divides by zero/);
});
