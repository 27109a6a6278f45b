import { expect, it } from 'vitest';
import { marksEarned } from './score';

const parts = { steps: [{ name: 'k' }, { name: 'z' }], answers: [{ name: 'premium' }] };

it.each([
  [{ premium: 'right' }, 4],
  [{ k: 'wrong', z: 'follows', premium: 'follows' }, 3],
  [{ k: 'right', z: 'unreadable', premium: 'wrong' }, 1],
  [{}, 0],
])('awards %j %i marks', (verdicts, earned) =>
  expect(
    marksEarned(
      parts,
      Object.entries(verdicts).map(([name, verdict]) => ({ name, verdict })),
    ),
  ).toBe(earned),
);
