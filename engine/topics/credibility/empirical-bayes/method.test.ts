import { describe, it } from 'vitest';
import { expectClose, expectRefusal, resultsOf } from '../../../testing/solving';

describe('empirical Bayes', () => {
  it('takes totals, and prices next year’s exposure', () => {
    // Solution 12.6 of the credibility paper, entered as totals.
    const exposures = [
      [11, 8, 15, 16],
      [5, 9, 8, 11],
    ];
    const totals = [
      [902, 672, 1500, 1760],
      [460, 738, 448, 1133],
    ];
    expectClose(resultsOf('empirical-bayes', { totals, exposures, nextExposures: [18] }), {
      premiums: [92.1467025812564, 91.2863921650308],
      nextPremiums: [18 * 92.1467025812564, null],
    });
  });

  it('uses a known mean with several risks', () => {
    // v = 2; a = ((2 − 5)² + (8 − 5)²) / 2 − v / 2 = 8
    expectClose(
      resultsOf('empirical-bayes', {
        values: [
          [1, 3],
          [7, 9],
        ],
        knownMean: 5,
      }),
      { epv: 2, vhm: 8, credibility: [8 / 9, 8 / 9] },
    );
  });

  it('counts a risk seen once in the mean but not in the process variance', () => {
    // Mean 14/3; a = (2 × (8/3)² + (16/3)² − 2) / (3 − 5/3)
    expectClose(
      resultsOf('empirical-bayes', {
        values: [
          [1, 3],
          [null, 10],
        ],
      }),
      { mean: 14 / 3, epv: 2, vhm: 30.5 },
    );
  });

  it.each([
    [{ values: [[1, 2]] }, 'values', /One risk/],
    [
      {
        values: [
          [1, 2],
          [3, 4],
        ],
        exposures: [[1, 1], [1]],
      },
      'exposures.1.1',
      /Fill in both/,
    ],
    [
      {
        values: [
          [1, 2],
          [3, 4],
        ],
        exposures: [
          [1, 0],
          [1, 1],
        ],
      },
      'exposures.0.1',
      /more than 0/,
    ],
    [{ values: [[1, 2]], totals: [[1, 2]] }, 'totals', /only one/],
  ])('refuses bad input: case %#', (inputs, input, message) =>
    expectRefusal('empirical-bayes', inputs, input, message),
  );
});
