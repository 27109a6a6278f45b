import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { asFunction } from '../expression/evaluate';
import { TEXT } from '../expression/notation';
import { seeded } from '../testing/solving';
import {
  evaluate,
  formula,
  integral,
  isClosed,
  sum,
  symbolicTex,
  toExpression,
  Variable,
} from '../working';
import { derivative } from './derivative';
import { normalOf } from './from-expression';
import { integrated } from './integral';
import { asQuotient, expanded, factored, separated, shortest, tidied } from './rearrange';
import { summedFrom } from './series';
import { isolated } from './solve';
import { written } from './written';

const [x, a, b] = ['x', 'a', 'b'].map((symbol) => new Variable(symbol));
const text = (node) => symbolicTex(node, TEXT).replaceAll(' ', '').replaceAll('×', '·');
const valueAt = (node, at) =>
  evaluate(
    node,
    {},
    new Map([
      [x, at],
      [a, 1.3],
      [b, 0.6],
    ]),
  );
const between = (low, high) =>
  fc.integer({ min: low * 20, max: high * 20 }).map((twentieths) => twentieths / 20);

function expectNear(actual, expected, tolerance) {
  expect(Math.abs(actual - expected)).toBeLessThanOrEqual(tolerance * (1 + Math.abs(expected)));
}

/** Formulas that are positive, and of an ordinary size, wherever their letters are. */
const { positive, signed } = fc.letrec((tie) => {
  const pair = (kind, make) => fc.tuple(tie(kind), tie(kind)).map(([u, v]) => make(u, v));
  return {
    positive: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(x, x, a, b, toExpression(2), toExpression(0.3)),
      pair('positive', (u, v) => formula`${u} + ${v}`),
      pair('positive', (u, v) => formula`${u} * ${v}`),
      pair('positive', (u, v) => formula`${u} / ${v}`),
      fc
        .tuple(tie('positive'), fc.constantFrom(2, -1, 0.5, -1.5, a, x))
        .map(([u, p]) => formula`${u}^${p}`),
      tie('positive').map((u) => formula`ln(1 + ${u})`),
      tie('positive').map((u) => formula`exp(-${u} / (1 + ${u}))`),
      tie('positive').map((u) => formula`normalCdf(ln(${u}) / 3)`),
      tie('positive').map((u) => formula`gammaCdf(${a}, ${u})`),
    ),
    signed: fc.oneof(
      pair('positive', (u, v) => formula`${u} - ${v}`),
      pair('positive', (u, v) => formula`(${u} - ${v})^2 * (${v} - ${x})`),
      pair('positive', (u, v) => formula`sqrt((${u} - ${v})^2 + 1) - ${u} / (-${v} - 1)`),
    ),
  };
});

describe('the normal form', () => {
  it.each([
    [formula`${x} + ${x} - ${x} / 2`, '3·x/2'],
    [formula`0.1 + 0.2 - 0.3`, '0'],
    [formula`1 / 3 + 1 / 2`, '5/6'],
    [formula`-${x} + 1`, '1-x'],
    [formula`(${x} + ${a})^${b} / (${a} + ${x})`, '(a+x)^(b-1)'],
    [formula`(${x}^2 - 1) / (${x} - 1)`, 'x+1'],
    [formula`exp(${x}) * exp(-${x}) * 4^1.5`, '8'],
    [formula`sqrt(${x}^2)`, 'sqrt(x^2)'],
  ])('writes a formula as a person would: %#', (given, wanted) => {
    expect(text(tidied(given))).toBe(wanted);
  });

  it('keeps its value through every rearrangement', () => {
    const quotient = (normal) => {
      const { numerator, denominator } = asQuotient(normal);
      return formula`${written(numerator)} / ${written(denominator)}`;
    };
    fc.assert(
      fc.property(fc.oneof(positive, signed), between(0.5, 2.5), (given, at) => {
        const normal = normalOf(given);
        const forms = [normal, expanded(normal), factored(normal), shortest(normal)].map(written);
        for (const form of [...forms, quotient(normal)])
          expectNear(valueAt(form, at), valueAt(given, at), 1e-8);
      }),
      seeded(400),
    );
  });

  it('splits the powers and logarithms of what is positive', () => {
    fc.assert(
      fc.property(positive, between(0.5, 2.5), (given, at) => {
        const logged = formula`ln(${given}) + ${given}^${b}`;
        expectNear(valueAt(written(separated(normalOf(logged))), at), valueAt(logged, at), 1e-9);
      }),
      seeded(300),
    );
  });
});

describe('a derivative', () => {
  it('is the slope that differences give', () => {
    fc.assert(
      fc.property(fc.oneof(positive, signed), between(0.5, 2.5), (given, at) => {
        const slope = (h) => (valueAt(given, at + h) - valueAt(given, at - h)) / (2 * h);
        // Richardson's extrapolation.
        expectNear(valueAt(derivative(given, x), at), (4 * slope(1e-4) - slope(2e-4)) / 3, 1e-6);
      }),
      seeded(500),
    );
  });

  it.each([
    formula`gamma(${x}) + digamma(${x}) + logGamma(${x})`,
    formula`betaCdf(2.5, 3, ${x} / 4) - 2 * betaSurvival(2.5, 3, ${x} / 4)`,
    formula`gammaSurvival(2.5, ${x}) * normalDensity(${x}) + normalQuantile(${x} / 4)`,
    sum(['j', { from: 1, to: 4 }], (j) => formula`abs(${j} - ${x})^${j}`),
  ])('is known for each function: %#', (given) => {
    const slope = (valueAt(given, 1.70001) - valueAt(given, 1.69999)) / 2e-5;
    expectNear(valueAt(derivative(given, x), 1.7), slope, 1e-7);
  });

  it('is declined where it has no closed form', () => {
    expect(derivative(formula`gammaCdf(${x}, 2)`, x)).toBeUndefined();
  });
});

describe('an integral', () => {
  /** Simpson's rule, after t = ln x, shares nothing with the rules or with their own check. */
  function simpson(integrand, from, to) {
    const low = Math.log(from || 1e-30);
    const high = Math.log(Math.min(to, 1e14));
    const steps = 6000;
    const f = asFunction(integrand);
    let total = 0;
    for (let step = 0; step <= steps; step++) {
      const point = Math.exp(low + ((high - low) * step) / steps);
      total += (step % steps === 0 ? 1 : 2 + 2 * (step % 2)) * point * f(point);
    }
    return (total * (high - low)) / steps / 3;
  }

  const whole = fc.integer({ min: 0, max: 3 });
  const some = between(0.5, 3);
  it.each([
    ['a power and a logarithm', (n, p) => (t) => formula`${t}^${p - 2} * ln(${t})^${n}`, 0.5, 4],
    [
      'a polynomial and an exponential',
      (n, p, q) => (t) => formula`(${t} + ${p})^${n} * exp(-${t} / ${q})`,
      0,
      Infinity,
    ],
    ['a gamma', (n, p, q) => (t) => formula`(${t} / ${q})^${p} * exp(-${t} / ${q})`, 0, 2],
    ['a Weibull', (n, p, q) => (t) => formula`${t}^${n} * exp(-(${t} / ${q})^${p})`, 0, Infinity],
    [
      'an inverse gamma',
      (n, p, q) => (t) => formula`${t}^(-${p} - 2) * exp(-${q} / ${t})`,
      0,
      Infinity,
    ],
    [
      'a Pareto',
      (n, p, q) => (t) => formula`${t}^${n} * (${q} / (${t} + ${q}))^${n + p + 2}`,
      0,
      Infinity,
    ],
    [
      'a Pareto that needs a logarithm',
      (n, p, q) => (t) => formula`${t}^${n} / (${p} * ${t} + ${q})`,
      1,
      5,
    ],
    [
      'a generalized Pareto',
      (n, p, q) => (t) => formula`${t}^${p} / (${t} + ${q})^${p + n + 2.5}`,
      0,
      Infinity,
    ],
    ['a beta', (n, p, q) => (t) => formula`${t}^${p} * (1 - ${t} / 5)^${q}`, 0, 4],
    [
      'a normal',
      (n, p, q) => (t) => formula`${t}^${n} * exp(-(${t} - ${p})^2 / (2 * ${q}^2))`,
      0.2,
      Infinity,
    ],
  ])('of %s is what quadrature gives', (_, make, from, to) => {
    fc.assert(
      fc.property(whole, some, some, (n, p, q) => {
        const { value } = integrated(integral(['x', from, to], make(n, p, q)));
        expectNear(evaluate(value), simpson(make(n, p, q), from, to), 1e-7);
      }),
      seeded(20),
    );
  });

  it('is taken in pieces', () => {
    const paid = (t) => formula`max(min(${t}, 500) - 100, 0) * exp(-${t} / 1000) / 1000`;
    const { value } = integrated(integral(['x', 0, Infinity], paid));
    expectNear(evaluate(value), 1000 * (Math.exp(-0.1) - Math.exp(-0.5)), 1e-12);
  });

  it('may be in letters', () => {
    const { value } = integrated(
      integral(['x', 0, Infinity], (t) => formula`${t}^${a} * exp(-${t} / ${b})`),
    );
    expect(text(value)).toBe('b^(a+1)·Γ(a+1)');
  });

  it.each([
    (t) => formula`1 / (1 + ${t})`,
    (t) => formula`exp(${t})`,
    (t) => formula`exp(-${t}) / (1 + ${t})`,
  ])('is declined if it diverges or has no rule: %#', (integrand) =>
    expect(integrated(integral(['x', 0, Infinity], integrand))).toBeUndefined(),
  );
});

describe('a series', () => {
  it('is the sum of its terms', () => {
    fc.assert(
      fc.property(
        fc.nat(3),
        fc.nat(3),
        between(0.1, 0.8),
        fc.boolean(),
        (first, power, ratio, isExponential) => {
          const plain = (k) => formula`(${k} + 1)^${power} * ${ratio}^(${k} + 2)`;
          const term = (k) => (isExponential ? formula`${plain(k)} / factorial(${k})` : plain(k));
          const direct = evaluate(sum(['k', { from: first, to: isExponential ? 60 : 250 }], term));
          expectNear(evaluate(summedFrom(first, x, term(x))), direct, 1e-9);
        },
      ),
      seeded(60),
    );
  });

  it('gives a geometric’s mean in letters, and nothing for a ratio above 1', () => {
    expect(text(summedFrom(0, x, formula`${x} * ${b}^${x} / (1 + ${b})^(${x} + 1)`))).toBe('b');
    expect(summedFrom(0, x, formula`1.5^${x}`)).toBeUndefined();
  });
});

describe('an equation', () => {
  it.each([
    (p, q) => formula`${p} * (${q} / (${x} + ${q}))^${p + 1}`,
    (p, q) => formula`1 - exp(-${p} / ${x}^${q})`,
    (p, q) => formula`${x} / (${x} + ${p}) - ${q}`,
    (p, q) => formula`${p} * ${x}^2 - ${q} * ${x}`,
    (p, q) => formula`(${x} - ${p} - 0.01)^2 * ${q}`,
    (p, q) => formula`normalCdf((ln(${x}) - ${p}) / (${q} + 1))`,
    (p, q) => formula`${p + 1}^${x} * ${q}`,
  ])('is solved for the root that is meant, and every line holds there: %#', (make) => {
    fc.assert(
      fc.property(between(0.5, 3), between(0.5, 3), between(0.6, 2.5), (p, q, root) => {
        const left = make(p, q);
        const lines = isolated(
          { left, right: toExpression(valueAt(left, root)) },
          { letter: x, near: root },
        );
        expect(lines.at(-1).left).toBe(x);
        expect(isClosed(lines.at(-1).right)).toBe(true);
        for (const line of lines)
          expectNear(valueAt(line.left, root), valueAt(line.right, root), 1e-6);
      }),
      seeded(40),
    );
  });

  it('is solved in letters', () => {
    const lines = isolated({ left: formula`${x} / (${x} + ${a})`, right: b }, { letter: x });
    expect(text(lines.at(-1).right)).toBe('b·a/(1-b)');
  });

  it('is declined where the letter cannot be isolated', () => {
    expect(isolated({ left: formula`${x} * exp(${x})`, right: a }, { letter: x })).toBeUndefined();
  });
});
