import fc from 'fast-check';
import { expect, it } from 'vitest';
import { TEX } from '../expression/notation';
import { withValue } from '../inputs/raw';
import { seeded } from '../testing/solving';
import { attempt } from '../text/input-error';
import { present } from '../working/present';
import { METHODS } from '.';
import { workOut } from './solve';

const pathsIn = (value, at = []) =>
  typeof value === 'object' && value !== null
    ? Object.entries(value).flatMap(([key, each]) => [
        [...at, key].join('.'),
        ...pathsIn(each, [...at, key]),
      ])
    : [];

const AWKWARD = [
  0,
  0,
  0,
  1,
  -1,
  0.5,
  1e-300,
  1e300,
  -1e9,
  null,
  '',
  'abc',
  '1/0',
  'Infinity',
  [],
  [[]],
  {},
  true,
  [0, 0],
];

it.each(METHODS.map(({ description }) => description))(
  '$id meets awkward inputs with an answer or a clear refusal',
  ({ id, examples }) => {
    const damaged = fc.constantFrom(...examples).chain(({ inputs }) =>
      fc
        .array(fc.tuple(fc.constantFrom(...pathsIn(inputs)), fc.constantFrom(...AWKWARD)), {
          minLength: 1,
          maxLength: 3,
        })
        .map((changes) =>
          changes.reduce((changed, [path, value]) => withValue(changed, path, value), inputs),
        ),
    );
    fc.assert(
      fc.property(damaged, (inputs) => {
        const outcome = attempt(() =>
          present(workOut({ format: 1, method: id, inputs }).work, {
            notation: TEX,
            digits: 6,
            room: 72,
          }),
        );
        const words = JSON.stringify(outcome, (_, value) =>
          ArrayBuffer.isView(value) ? undefined : value,
        );
        expect(words).not.toMatch(/fault of its own|NaN|\bundefined\b(?! or too large)|\[object/);
      }),
      seeded(150),
    );
  },
);
