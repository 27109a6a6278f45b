import { expect, it } from 'vitest';
import { findMethod } from '../catalogue';
import { convertTriangle } from '../inputs/convert-triangle';
import { expectRefusal } from '../testing/solving';
import { SMALL } from '../testing/triangles';
import { writeProblem } from '../worksheets/write-material';
import { readProblem } from './problem';

it('reads back what it writes, with typed text as it was', () => {
  const inputs = {
    triangle: [[1, '7/12', null], ['a", [b']],
    trend: { inflation: '4%' },
    empty: [],
  };
  const problem = { format: 1, method: 'mack', title: '<b>"T"</b>', inputs };
  expect(readProblem(writeProblem(problem))).toEqual(problem);
});

it.each([
  ['{"format": 1,', /not valid JSON/],
  ['[1]', /not a problem file/],
  ['{"format": 2, "method": "mack", "inputs": {}}', /Update Workings/],
  ['{"format": 1, "inputs": {}}', /has no “method”/],
  ['{"format": 1, "method": "mack", "inputs": {}, "input": 1}', /unknown part, “input”/],
  ['{"format": 1, "method": "mack", "inputs": []}', /“inputs” must be an object/],
])('refuses %s', (text, message) => expect(() => readProblem(text)).toThrow(message));

it('refuses a misspelt input, which would otherwise be ignored', () => {
  expectRefusal('chain-ladder', { triangle: SMALL, tial: 1.05 }, 'tial', /no input called “tial”/);
});

it('converts a triangle both ways without binary noise', () => {
  const spec = findMethod('mack').description.form.fields.triangle;
  expect(convertTriangle({ triangle: [[0.1, 0.2, '1/2'], [5]] }, 'triangle', spec, true)).toEqual([
    [0.1, 0.3, 0.8],
    [5],
  ]);
  expect(convertTriangle({ triangle: [[1000.1, 1000.3], [5]] }, 'triangle', spec, false)).toEqual([
    [1000.1, 0.2],
    [5],
  ]);
});
