import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { METHODS } from '../catalogue';
import { asNotebook } from '../catalogue/as-notebook';
import { TEX } from '../expression/notation';
import { mark } from '../marking/marking';
import { schemeOf } from '../testing/bound';
import { movedPath } from '../inputs/in-text';
import { valueAt, withValue } from '../inputs/raw';
import { expectClose, expectRefusal, resultsOf, solved } from '../testing/solving';
import { linesOfNotebook, simulateNotebook } from './for-editor';

const textOf = (lines) => lines.replaceAll(' // ', '\n');
const answerOf = (lines) => solved('notebook', { text: textOf(lines) });
const { exp, log, sqrt, PI } = Math;

describe('a route by hand', () => {
  it.each([
    ['X ~ Pareto(3, 200) // a = E[(X - 100)+]', 100 * (2 / 3) ** 2, 'A layer, by limited moments'],
    ['X ~ Exponential(50) // a = Var[X - 20 | X > 20]', 2500, 'The excess of the exponential'],
    ['X ~ Density(3x^2, 0 < x < 1) // a = P(X > 0.5)', 7 / 8, 'Integrate the density'],
    ['X ~ Proportional(x^2 exp(-x/4), x > 0) // a = E[X]', 12, 'It is gamma'],
    ['L ~ Gamma(2, 0.5) // N ~ Poisson(L) // a = P(N = 0)', 4 / 9, 'It is negative binomial'],
    ['L ~ Uniform(0, 6) // N ~ Poisson(L) // a = Var[N]', 6, 'The law of total variance'],
    [
      'S = compound(Poisson(2), Discrete(1: 0.5, 2: 0.5)) // a = P(S = 2)',
      1.5 * exp(-2),
      'Panjer’s recursion',
    ],
    ['X ~ Exponential(a) // median(X) = 10', 10 / log(2), 'Solve for a'],
    ['X ~ Normal(0, 1) // a = E[abs(X)]', sqrt(2 / PI), 'A layer, by limited moments'],
    ['X ~ Pareto(1, 10) // a = E[X]', 'Infinity', 'Mean of the Pareto'],
  ])('%s', (lines, a, title) => {
    const { results, steps } = answerOf(lines);
    expectClose(results, { a });
    expect(steps.map((step) => step.title)).toContain(title);
    expect(steps.filter((step) => step.numerical)).toEqual([]);
  });
});

it.each([
  // A divisor that rounds to 0 at an end is no pole. The integral is π²/6.
  ['a = integral(x exp(-x)/(1 - exp(-x)), x > 0)', PI ** 2 / 6],
  ['X ~ Uniform(0, 1) // S = smallest(4, pos(X - 3)) // a = E[abs(S - 2) | S <= 1]', 2],
  ['N ~ Geometric(1) // a = E[floor(N / 2)]', 1 / 3],
  ['X ~ Exponential(100) // a = E[(X-50)+ - (X-200)+]', 100 * (exp(-0.5) - exp(-2))],
  ['X ~ Lognormal(μ = 7, σ² = 4) // a = E[X]', exp(9)],
  ['X ~ Pareto(alpha = 3, lambda = 400) // Y ~ Gamma(3, lambda = 0.01) // a = E[X + Y]', 500],
  ['N ~ Poisson(λ) // P(N = 1) = P(N = 2) // a = P(N = 0)', exp(-2)],
  ['X ~ Uniform(0, 100) // a = Cov(min(X, 50), (X - 50)+)', 156.25],
  ['N ~ Poisson(2) // S = compound(N, Discrete(1: 0.6, 2: 0.4)) // a = P(N = 2 | S = 3)', 10 / 13],
  ['N ~ Poisson(2) // S = compound(N, Discrete(1: 0.6, 2: 0.4)) // a = E[N | S = 3]', 29 / 13],
  ['X ~ Proportional(1/(1 + x^2), x > 0) // a = median(X)', 1],
  ['N ~ Poisson(a) // fit N to [0, 0, 0]', 0],
  [
    'K ~ Bernoulli(0.5) // X | K = 1 ~ Discrete(1: 0.5, 2: 0.5) // X | K = 0 ~ Exponential(1) // a = P(K = 1 | X was [1])',
    1,
  ],
  ['K ~ Discrete(1: 0.5, 2: 0.5) // X ~ Exponential(K) // a = P(K = 1 | min(X, K) was [1])', 1],
])('%s', (lines, a) => expectClose(answerOf(lines).results, { a }, 1e-7));

it.each([
  ['X ~ Poison(2)', 'text.0', /did you mean Poisson/],
  [' // X ~ Uniform(0, 1) // E[X | X > 2]', 'text.2', /probability 0/],
  ['N ~ Binomial(4, q) // Var[N] = 0.64', 'text.1', /q = 0.2; or q = 0.8/],
  ['X ~ Gamma(a, b) // E[X] = 3 // Var[X]', 'text.2', /too few/],
  ['X ~ Uniform(0, b) // P(X > 100)', 'text.0', /Nothing gives b/],
  ['N ~ Poisson(L) // E[N] = 2 // Var[N] = 3', 'text.2', /conflict/],
  ['X ~ Moments(mean = 1, var = 1) // VaR(X, 0.9)', 'text.1', /Approximate it/],
  ['X ~ StudentT(1) // E[X]', 'text.1', /undefined/],
  ['N ~ Poisson(3) // mode(N)', 'text.1', /2 and 3/],
  ['X ~ Pareto(1, 1) // Y ~ Pareto(1, 1) // E[X - Y]', 'text.2', /∞ − ∞/],
  ['X ~ Lognormal(10, 2) // E[X^20]', 'text.1', /too large/],
  ['X ~ Exponential(100) // Var[x]', 'text.1', /did you mean X/],
  ['X ~ Gamma(2, 1/theta = 0.01)', 'text.0', /its letter alone/],
  ['X ~ Exponential(100) // E[(X-50)+-10]', 'text.1', /two ways/],
  ['N ~ Poisson(λ) // fit N to [1, 2.5]', 'text.1', /not a whole number/],
  ['X ~ Exponential(θ) // fit X to [> 5, > 7]', 'text.1', /no single maximum/],
  ['X ~ KaplanMeier([2, > 5]) // P(X > 6)', 'text.1', /nothing is known past 5/],
  ['R = chainLadder(triangle = [[1, 2], [3]]) // R.total', 'text.1', /totalReserve/],
  ['letters a, b // X ~ Uniform(0, θ) // fit X to [a, b]', 'text.2', /order of the letters/],
  ['X ~ Uniform(θ, θ + 1) // fit X to [3.2, 3.5, 3.9]', 'text.1', /level over a range/],
  ['X ~ Exponential(θ) // fit X to [10, 20] // Var[θ]', 'text.2', /write se/],
  ['X ~ Normal(μ, σ) // fit X to [100-110: 6, 110-130: 3]', 'text.1', /two dots/],
  ['X ~ Exponential(θ) // fit X to [200, 450 // θ', 'text.1', /never closed/],
])('refuses %s', (lines, input, message) =>
  expectRefusal('notebook', { text: textOf(lines) }, input, message),
);

it('keeps the values of sound lines beside a fault, and offers a mend', () => {
  const { lines, marks } = linesOfNotebook('X ~ Exponental(2)\nE[X]\nN ~ Poisson(3)\nVar[N]', 6);
  expect(lines.at(-1)).toMatchObject({ value: '3', words: 'Find the variance of N.' });
  expect(marks).toMatchObject([{ line: 0, from: 4, to: 14, mend: 'Exponential' }]);
});

it('reads and writes the numbers and lists in its text', () => {
  const inputs = { text: 'x = [1, 2,000, 3: 2] # [9]\nVaR(X1, 95%)' };
  expect([valueAt(inputs, 'text.1.0'), valueAt(inputs, 'list:0:0')]).toEqual([
    '95%',
    [1, '2,000', '3: 2'],
  ]);
  expect(withValue(inputs, 'text.1.0', 0.9).text).toContain('VaR(X1, 90%)');
  expect(withValue(inputs, 'list:0:0.4', '1,500').text).toContain('[1, 2000, 3: 2, ?, 1500] # [9]');
});

it.each(['12.', '0.0', '-', '1e'])('keeps %s in a list while it is being typed', (typed) =>
  expect(valueAt(withValue({ text: 'x = [1]' }, 'list:0:0.1', typed), 'list:0:0.1')).toBe(typed),
);

it.each([
  ['r = 0.05 // m = 512 // f(2, 3)', 'text.0.0', 'text.1.0'],
  [' // m = 100 // f(2, 3)', 'text.1.1', 'text.2.1'],
  ['m = 100 // f(7 + 2, 3)', 'text.1.1', 'text.1.2'],
  ['m = 100 + 1 // f(2, 3)', 'text.0.0', 'text.0.0'],
  ['f(2, 3)', 'text.0.0', undefined],
])('follows a number into %s', (after, path, moved) =>
  expect(movedPath(path, textOf('m = 100 // f(2, 3)'), textOf(after))).toBe(moved),
);

it.each([
  ['(d + θ) / (α - 1)', 'right'],
  ['e = theta/(alpha - 1) + d/(alpha - 1)', 'right'],
  ['θ / (α - 1)', 'wrong'],
  ['(θ + min(d, θ)) / (α - 1)', 'wrong'],
  ['(θ + x) / (α - 1)', 'unreadable'],
])('marks the formula %s as %s', (text, verdict) => {
  const lines = 'letters α, θ, d // X ~ Pareto(α, θ) // m = E[X - d | X > d]';
  const scheme = schemeOf({ format: 1, method: 'notebook', inputs: { text: textOf(lines) } });
  const display = { notation: TEX, digits: 6, room: 72 };
  expect(mark(scheme, [{ name: 'm', text }], display)).toMatchObject([{ verdict }]);
});

it('gives a formula that reads back, with its special functions', () => {
  const { m } = answerOf('letters α, u // X ~ Gamma(α, 1) // m = E[min(X, u)]').results;
  expectClose(answerOf(`α = 2 // u = 1 // m = ${m}`).results, { m: 2 - 3 / Math.E });
});

it('fits a long sample as its closed form does', () => {
  const sample = Array.from({ length: 5000 }, (_, at) => 1 + ((at * at) % 4999) / 8);
  const theta = sqrt(sample.reduce((total, x) => total + x * x, 0) / sample.length);
  const lines = `x = [${sample.join(', ')}]; τ = 2 // X ~ Weibull(θ, τ) // fit X to x`;
  expectClose(answerOf(lines).results, { theta });
});

it('warns that two totals do not share their claims', () => {
  const totals = 'X ~ Gamma(2,500) // S = compound(3, X) // R = compound(3, (X - 9)+)';
  expect(answerOf(`${totals} // E[S - R]`).warnings).toEqual([]);
  expect(JSON.stringify(answerOf(`${totals} // Var[S - R]`).warnings)).toMatch(/of their own/);
});

it('simulates to within its stated error, and the same again from the same seed', () => {
  const text = 'X ~ Hazard(2x, x > 0)\nE[compound(ZeroTruncated(Poisson(1)), X)]';
  const [row] = simulateNotebook(text, 1, 6).rows;
  const mean = sqrt(PI) / 2 / (1 - exp(-1));
  expect(Math.abs(row.estimate - mean)).toBeLessThan(4 * row.error);
  expect(Number(row.error)).toBeLessThan(0.005);
  expect(simulateNotebook(text, 1, 6).rows).toEqual([row]);
});

const restated = METHODS.flatMap(({ description: { id: method, examples } }) =>
  examples.map((example) => ({ ...example, method, text: asNotebook({ method, ...example }) })),
).filter(({ text }) => text);

it.each(restated)('agrees with the form on $method: $title', ({ method, inputs, text }) => {
  const [ours, theirs] = [resultsOf('notebook', { text }), resultsOf(method, inputs)];
  const shared = Object.keys(ours).filter((name) => name in theirs);
  expect(shared).not.toEqual([]);
  for (const name of shared) expectClose(ours[name], theirs[name], 1e-7);
});

const page = readFileSync(new URL('../../docs/notebook.md', import.meta.url), 'utf8');

it.each([...page.matchAll(/```\n([^`]+)```/g)].map(([, text]) => text))(
  'gives what its page says: %s',
  (text) => {
    const { lines, marks } = linesOfNotebook(text, 6);
    expect(marks).toEqual([]);
    const quoted = text.split('\n').map((line) => /# ([\d,.]+)$/.exec(line)?.[1]);
    const stated = lines.filter(({ line }) => quoted[line]);
    expect(stated.map(({ value }) => value)).toEqual(quoted.filter(Boolean));
  },
);
