import fc from 'fast-check';
import katex from 'katex';
import { deflateSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { PAPERS } from '../catalogue/papers';
import { isPlainMaths, paragraphsOf } from '../text/note';
import { InputError } from '../working';
import { packLink, unpackLink } from './link';
import { readMaterial, toMaterial } from './material';

const SEEDED = { seed: 4703, numRuns: 400 };
const linkOf = (text) => `1.${deflateSync(text).toString('base64url')}`;

describe('links', () => {
  test('hold what zlib would give, and come back whole', async () => {
    expect(await unpackLink(linkOf('{"title":"Bühlmann"}'))).toBe('{"title":"Bühlmann"}');
    expect(readMaterial(await unpackLink(await packLink(PAPERS.astam)))).toEqual(PAPERS.astam);
  });

  test('with a character changed or cut off, give the same worksheet or a clear error', async () => {
    const link = await packLink(PAPERS.homework);
    const damage = fc.tuple(fc.nat(link.length - 1), fc.string({ maxLength: 2 }), fc.boolean());
    await fc.assert(
      fc.asyncProperty(damage, async ([at, text, cut]) => {
        const damaged = link.slice(0, at) + text + (cut ? '' : link.slice(at + 1));
        const outcome = await unpackLink(damaged).catch((error) => error);
        if (typeof outcome === 'string') expect(JSON.parse(outcome)).toEqual(PAPERS.homework);
        else expect(outcome).toBeInstanceOf(InputError);
      }),
      SEEDED,
    );
  });

  test('are refused past 2 MB unpacked, or from a newer version', async () => {
    await expect(unpackLink(linkOf(' '.repeat(3e7)))).rejects.toThrow('more than 2 MB');
    await expect(unpackLink('2.abc')).rejects.toThrow('newer Workings');
  });
});

describe('worksheet files', () => {
  const sheet = (...items) => ({ format: 1, title: '', items });

  test.each([
    [{ ...sheet(), format: 2 }, 'in format 2'],
    [sheet({ id: 'a', note: '' }, { id: 'a', note: '' }), 'Two items have the id “a”'],
    [sheet({ id: 'a', problem: { format: 1, inputs: {} } }), 'Item 1: The problem has no “method”'],
    [sheet({ id: 'a/b', note: '' }), '“id” must be'],
    [sheet({ id: 'a', note: '', colour: 1 }), '“colour” is not known'],
    [sheet(7), 'Item 1: An object is needed'],
  ])('are refused with the cause: %j', (raw, message) => {
    expect(() => toMaterial(raw)).toThrow(message);
  });

  test('of any shape are read or refused', () => {
    const item = fc.record(
      { id: fc.jsonValue(), note: fc.jsonValue(), problem: fc.jsonValue(), links: fc.jsonValue() },
      { requiredKeys: [] },
    );
    fc.assert(
      fc.property(fc.array(fc.oneof(item, fc.jsonValue())), (items) => {
        try {
          expect(toMaterial(sheet(...items)).items).toHaveLength(items.length);
        } catch (error) {
          expect(error).toBeInstanceOf(InputError);
        }
      }),
      SEEDED,
    );
  });
});

describe('notes', () => {
  test('have maths between dollar signs, and money outside them', () => {
    expect(paragraphsOf('From $5 to $6, $\\hat f_{j}^2$.\n\nThen \\$x\\$')).toEqual([
      [{ text: 'From $5 to $6, ' }, { tex: '\\hat f_{j}^2' }, { text: '.' }],
      [{ text: 'Then $x$' }],
    ]);
  });

  test.each([
    '\\input{x}',
    'x^^5c',
    'x^2^3',
    '{a',
    'a}',
    '\\frac{a}',
    'a%',
    'a&b',
    '\\htmlData{a=b}{c}',
  ])('keep %s as text', (tex) =>
    expect(paragraphsOf(`$${tex}$`)).toEqual([[{ text: `$${tex}$` }]]),
  );

  test('take as maths only what KaTeX can set', () => {
    const token = fc.constantFrom(
      ...`x 2 ^ _ { } ' ( ) \\frac \\hat \\sqrt [ \\left \\right \\alpha \\sum`.split(' '),
    );
    fc.assert(
      fc.property(fc.array(token, { maxLength: 7 }), (tokens) => {
        const tex = tokens.join(' ');
        if (isPlainMaths(tex)) expect(() => katex.renderToString(tex)).not.toThrow();
      }),
      { ...SEEDED, numRuns: 20_000 },
    );
  });
});
