import fc from 'fast-check';
import { evaluate as mathjs } from 'mathjs/number';
import { describe, expect, it } from 'vitest';
import { calculate } from '../testing/calculator';
import { seeded } from '../testing/solving';
import { operation, sum, toExpression, Variable } from './expression';
import { formula } from './formula';
import { TEX, TEXT } from './notation';
import { print, symbolicTex } from './print';

const APPLY = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
};

/** Random trees, each with its value worked out here and not by the evaluator. */
const { tree } = fc.letrec((tie) => ({
  tree: fc.oneof(
    { maxDepth: 4, depthSize: 'max' },
    fc
      .constantFrom(-1250, -7, -2.5, -3e-7, 0.25, 3, 11, 4703, 2e-6)
      .map((value) => ({ node: toExpression(value), value })),
    fc
      .tuple(fc.constantFrom('+', '-', '*', '/'), tie('tree'), tie('tree'))
      .map(([operator, a, b]) => ({
        node: operation(operator, a.node, b.node),
        value: APPLY[operator](a.value, b.value),
      })),
    tie('tree').map((a) => ({ node: formula`-${a.node}`, value: -a.value })),
    fc.tuple(tie('tree'), fc.constantFrom(2, 3, -1)).map(([a, power]) => ({
      node: formula`${a.node}^${power}`,
      value: a.value ** power,
    })),
    tie('tree').map((a) => ({ node: formula`2^(${a.node} / 5000)`, value: 2 ** (a.value / 5000) })),
    tie('tree').map((a) => ({
      node: formula`sqrt(abs(${a.node}))`,
      value: Math.sqrt(Math.abs(a.value)),
    })),
    tie('tree').map((a) => ({
      node: sum(['i', [1, 2]], (i) => formula`${i} - ${a.node}`),
      value: 1 - a.value + (2 - a.value),
    })),
  ),
}));

const ordinary = tree.filter(({ value }) => Math.abs(value) > 1e-4 && Math.abs(value) < 1e12);

const printed = (node, notation, room = Infinity) =>
  print(node, { notation, room, stage: 'numbers', digits: 15, mostTerms: () => 9 });

describe('brackets and signs', () => {
  it('TeX reads as the tree means, at any width', () => {
    fc.assert(
      fc.property(ordinary, fc.constantFrom(8, 30, Infinity), ({ node, value }, room) => {
        expect(calculate(printed(node, TEX, room)) / value).toBeCloseTo(1, 5);
      }),
      seeded(3000),
    );
  });

  it('plain text reads as the tree means', () => {
    fc.assert(
      fc.property(ordinary, ({ node, value }) => {
        expect(
          mathjs(printed(node, TEXT).replaceAll('×', '*').replaceAll(',', '')) / value,
        ).toBeCloseTo(1, 5);
      }),
      seeded(1000),
    );
  });

  it('never puts two signs together, or two brackets round one thing', () => {
    fc.assert(
      fc.property(tree, ({ node }) => {
        expect(printed(node, TEXT)).not.toMatch(/[-+×/] ?-|\(\([^()]*\)\)/);
      }),
      seeded(1000),
    );
  });

  const [a, b, c] = ['a', 'b', 'c'].map((letter) => new Variable(letter));
  it.each([
    [formula`${a} + (${b} * ${c})`, 'a + b\\,c'],
    [formula`${a} - (${b} - ${c})`, 'a - (b - c)'],
    [formula`(${a} + ${b}) / ${c}`, '\\frac{a + b}{c}'],
    [formula`${a} * 2`, 'a \\times 2'],
    [formula`2 * (1 / 2)`, '2 \\times \\frac{1}{2}'],
    [formula`(-${a})^2`, '(-a)^{2}'],
    [formula`-${a}^2`, '-a^{2}'],
    [formula`exp(-${a} / ${b})`, 'e^{-a / b}'],
    [formula`${sum(['i', [1, 2, 3]], (i) => i)} * ${a}`, '\\left(\\sum_{i=1}^{3} i\\right)\\,a'],
  ])('writes no more than it needs: case %#', (node, tex) => {
    expect(symbolicTex(node)).toBe(tex);
  });
});
