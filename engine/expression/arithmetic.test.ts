import fc from 'fast-check';
import { expect, it } from 'vitest';
import { expectClose, seeded } from '../testing/solving';
import { readCell } from './arithmetic';

it.each([
  ['7/12', 7 / 12],
  ['1.05^3', 1.157625],
  ['4.1%', 0.041],
  ['1.2m', 1_200_000],
  ['$1,234.5', 1234.5],
  ['1 234', 1234],
  ['(250)', -250],
  ['−250', -250],
  ['-2^2', -4],
  ['=839.4/1,018.6', 839.4 / 1018.6],
  ['2017 + 97/365', 2017 + 97 / 365],
  ['100 × (1 + 4%)', 104],
  ['sqrt(16) + ln(e)', 5],
  ['1e3', 1000],
  ['.5', 0.5],
  ['Infinity', Infinity],
])('reads %s', (text, value) => expectClose(readCell(text), { value }, 1e-15));

it.each([
  ['abc', /not a number/],
  ['1/0', /division by zero/],
  ['1,5', /decimal comma/],
  ['2020-01-05', /date/],
  ['12 34', /not a number/],
  ['2(3)', /not a number/],
  ['5!', /not a number/],
  ['5 # 6', /not a number/],
  ['x = 5', /not a number/],
  ['[1, 2]', /not a number/],
  ['gamma(4)', /not a number/],
  ['sqrt.constructor(1)', /not a number/],
  ['evaluate("1")', /not a number/],
  ['1+'.repeat(200), /longer than/],
])('refuses %s', (text, problem) => expect(readCell(text).problem).toMatch(problem));

it('gives a number or a reason for any text', () => {
  const pieces = fc.constantFrom(...'0123456789+-*/^().,% e'.split(''), 'sqrt', 'm', 'ln');
  fc.assert(
    fc.property(fc.oneof(fc.string(), fc.string({ unit: pieces })), (text) => {
      const reading = readCell(text);
      expect('problem' in reading || !Number.isNaN(reading.value)).toBe(true);
    }),
    seeded(3000),
  );
});
