import { expect } from 'vitest';
import { solve } from '../catalogue/solve';

export const answerTo = (method, inputs, solveFor?) =>
  solve({ format: 1, method, inputs, solveFor });

export function solved(method, inputs, solveFor?) {
  const answer = answerTo(method, inputs, solveFor);
  if ('error' in answer)
    throw new Error(`Refused at ${answer.error.input}: ${answer.error.message}`);
  return answer;
}

export const resultsOf = (method, inputs, solveFor?) => solved(method, inputs, solveFor).results;

export function expectRefusal(method, inputs, input, message) {
  expect(answerTo(method, inputs)).toEqual({
    error: { input, message: expect.stringMatching(message) },
  });
}

/** Where `actual` first differs from `expected`, which may name only some of its parts. */
export function difference(actual, expected, tolerance, path = 'results') {
  if (typeof expected === 'object' && expected !== null) {
    if (Array.isArray(expected) && actual?.length !== expected.length)
      return `${path} has length ${actual?.length}`;
    return Object.entries(expected)
      .map(([key, each]) => difference(actual?.[key], each, tolerance, `${path}.${key}`))
      .find(Boolean);
  }
  const allowed = expected === 0 ? 1e-9 : tolerance * Math.abs(expected);
  const close =
    typeof expected === 'number' &&
    typeof actual === 'number' &&
    Math.abs(actual - expected) <= allowed;
  return close || actual === expected ? undefined : `${path} is ${actual}, not ${expected}`;
}

export function expectClose(actual, expected, tolerance = 1e-9) {
  expect(difference(actual, expected, tolerance)).toBeUndefined();
}

/** Every property test runs from a fixed seed, so that a failure can be run again. */
export const seeded = (numRuns) => ({ seed: 4703, numRuns });
