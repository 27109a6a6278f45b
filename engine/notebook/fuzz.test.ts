import fc from 'fast-check';
import katex from 'katex';
import { expect, it } from 'vitest';
import { workOut } from '../catalogue/solve';
import { TEX } from '../expression/notation';
import { seeded } from '../testing/solving';
import { InputError } from '../text/input-error';
import { examples } from '../topics/notebook/notebook/examples';
import { present } from '../working/present';
import { report } from '../working/report';
import { linesOfNotebook } from './for-editor';
import { WORDS } from './syntax/vocabulary';

// NOTEBOOKS=5000 makes a long run.
const RUNS = Number(process.env.NOTEBOOKS ?? 400);

const PIECES = [
  ...'( ) [ ] { } , ; : | ~ = < > <= != + - * / ^ ! .. . % # " \\ $ & _ ∧ √ ² ∞ ₊ \n \n'.split(' '),
  ...'X Y N S d x k e θ Θ 0 1 2 0.5 1e308 1e-308 2,500 and or not was to unknown plot fit letters integer'.split(
    ' ',
  ),
  ...[
    'constructor',
    '__proto__',
    'toString',
    '\\input{x}',
    '<img src=x>',
    '=cmd|',
    '\u0000',
    '\u202e',
    '😀',
    ' ',
  ],
  ...WORDS.map(({ name }) => `${name}(`),
];

const piece = fc.constantFrom(...PIECES);

const damaged = fc
  .tuple(
    fc.constantFrom(...examples),
    fc.array(fc.tuple(fc.nat(), fc.nat(1), fc.option(piece)), { minLength: 1, maxLength: 2 }),
  )
  .map(([{ inputs }, edits]) => {
    const tokens = inputs.text.match(/\w+\(?|[^]/g);
    for (const [at, removed, added] of edits)
      tokens.splice(at % tokens.length, removed, added ?? '');
    return tokens.join('');
  });

const typesets = (tex) => katex.renderToString(tex, { strict: 'error', throwOnError: true });

function meet(text) {
  try {
    for (const { tex } of linesOfNotebook(text, 6).lines) typesets(tex);
    const { work, results } = workOut({ format: 1, method: 'notebook', inputs: { text } });
    const { steps, results: values } = report(work, results);
    for (const { tex } of steps) typesets(tex);
    expect(JSON.stringify([values, steps.map(({ tex }) => tex)])).not.toMatch(
      /null|NaN|undefined|\\input|<img/,
    );
    present(work, { notation: TEX, digits: 6, room: 72 });
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    expect(error.faults[0].input).toMatch(/^text(\.\d+)?$/);
    expect(error.message).not.toMatch(/NaN|\[object/);
  }
}

it.each([
  ['damaged examples', damaged],
  ['words in any order', fc.array(piece, { maxLength: 14 }).map((pieces) => pieces.join(' '))],
  ['any characters', fc.string({ unit: 'binary', maxLength: 40 })],
])('meets %s with an answer or a refusal', { timeout: 500 * RUNS }, (_, texts) => {
  fc.assert(fc.property(texts, meet), seeded(RUNS));
});

it.each([
  ['lines', 'x = 1\n'.repeat(201), /200 lines/],
  ['nesting', `${'('.repeat(5000)}1${')'.repeat(5000)}`, /nested more than 60/],
  ['operations', `x = 1${' + 1'.repeat(5000)}`, /400 operations/],
  [
    'definitions',
    Array.from({ length: 99 }, (_, at) => `x${at} = x${at + 1} + 1`).join('\n') + '\nx99 = 1',
    /60 deep/,
  ],
  ['recursion', 'f(x) = f(x + 1)\nf(1)', /calls itself/],
  ['members', 'sum([1: 1e9])', /200,000/],
  ['terms', 'sum(k, k = 1..1e9)', /200,000/],
  ['work', 'f(n) = if(n < 1, 1, f(n - 1) + f(n - 1))\nf(50)', /more work/],
  [
    'doubling',
    `X0 ~ Exponential(1)\n${Array.from({ length: 50 }, (_, at) => `X${at + 1} = exp(X${at}) + ln(X${at})`).join('\n')}\nE[X50]`,
    /too long/,
  ],
])('refuses too much of %s', (_, text, message) => {
  expect(() => workOut({ format: 1, method: 'notebook', inputs: { text } })).toThrow(message);
});
