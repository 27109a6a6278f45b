import { describe, expect, it } from 'vitest';
import { valueAt } from '../inputs/raw';
import { answersOf } from '../marking/parts';
import { schemeOf } from '../testing/bound';
import { formatNumber } from '../working';
import { Linker } from '../worksheets/linking';
import { partsIn } from '../worksheets/worksheet';
import { METHODS_BY_ID } from '.';
import { PAPERS } from './papers';

// Each part's answers, in the order of its boxes, as its model solution prints them. Where that
// solution slips, the comment says how, and the figure is the independent case's.
const KEYS = {
  astam: {
    '1(a)': [570, 513_000],
    '1(c)': [67.67, 1.4898],
    '1(d)': [2085.6],
    '1(e)': [0.19448],
    '1(f)': [0.21643],
    '2(c)': [{ formula: '(θ + d)/(α - 1)' }, { formula: 'α/(θ + x)' }],
    '2(d)': [{ formula: 'τ x^(τ - 1)/θ^τ' }],
    2: ['decreasing', 'decreasing', 'first'],
    '3(a)': [1015.92, -7923.55],
    '3(b)': [1098.73, -7921.5],
    '3(c)': [false, false, 'Gamma', 'Exponential', 4.1, true],
    '3(d)': [0.003521],
    '3(d), continued': [0.002723],
    '4(a)': [{ formula: 'n/m' }],
    '4(c)': [{ formula: '(n + 2)/(m + β + 2)' }, { formula: 'm/(m + β + 2)' }],
    '4(A)': [0.82, 0.18],
    '4(B)': [0.893, 0.107],
    '5(a)': [190.53],
    '5(b)': [839.4],
    '5(c)': [1018.6],
    '5(d)': [0.073],
    '6(a) to (c)': [1.1083, 2.5521, 3051.2],
    '6(d)': [8184.12, 90.47, 2540.32, 50.4],
  },
  final: {
    1: [1.76086956522, 1.73348228049],
    2: [1.34328890746],
    // Its scale is any multiple of the cube root of n. The statement fixes that multiple at θ.
    3: ['frechet', 1 / 3, 100 * Math.cbrt(100)],
    4: [0.042769986842],
    // It stops at the cost per payment.
    5: [34858.16],
    6: [2018214.37242],
    // Its bounds are loose.
    7: [15451.41, 18874.52, false, true, false, false],
    8: [157.6],
    9: [0.0400897061131],
    '10(a)': [0.0906007103075],
    '10(b)': [0.0904148236446],
    // It raises to the power τ, not 1/τ.
    11: [16081.8],
    // Its variances take a standard deviation that its parameters do not give.
    12: [36_620, 86_911_370_000, 86781.63, 108_379_900_000],
    13: [553.52],
    14: [1166.82],
    15: [4075.716, 0.0007995058, 0.0007995058, 0.0007768146],
    // Two of its row means are wrong.
    16: [440.8338],
    // Its variance drops a square.
    17: [0.4925714],
    '18(a)': [6217],
    // It misreads a premium.
    '18(b)': [6384.231],
    // Its EPV has the wrong divisors, and its VHM the wrong weights.
    '18(c)': [6425.111],
    19: [-0.21428571429, -0.490552455136, false],
    20: [7, 0.0703125, false],
    21: [0.03292747],
    // It takes ratios down the columns, and squares σ² again.
    22: [530387.2 + 1_099_961],
    23: [60.5173, 189.0362, 58.6979, 335.2624, 191.0873, 59.3348, 705.585],
    24: [372.57, 486.77, 526.645728395],
    25: [1348.69, 2119.75],
    26: [870.34, 859.94, 599.49, 592.33, 1106.85, 1093.62],
  },
  credibility: {
    12.1: [56.8],
    12.4: [0.5207, 194_378],
    12.17: [113.31 - 112.73, 341.241 - 341.82],
    12.2: [12.55, -2.54375, 0],
    // It says only that the VHM is negative.
    12.5: [8101.2598, -53.87271, 84.0361],
    12.6: [2876.3992, 5.3782, 91.3],
    12.8: [0.5814, 97.98],
    '12.10': [0.0756],
    12.11: [112.732, 341.818],
    12.13: [10.1705, 68.3795],
    12.15: [103.139, 272.861],
  },
  'gi-adv': {
    1: [0.128],
    2: [179],
    3: [4236, 7174, 7826, 6000, 6371, 3, 0.143],
    '4(a)': [1.352],
    '4(b)': [337],
    5: [1600, 800, 600, 1200, 975, 912.5, 687.5],
    7: [1.0952, 107.62],
    8: [0.1, -44_500_000, 1_900_000, 0.041, false],
  },
  homework: {
    1: [1.21171],
    2: [0.2894],
    3: [579.83, 507.38, 465.38],
    4: [1067.53, 1069.39],
    '5(a)': [121.09, 236.74, 48.65, 95.12],
    '5(b)': [121.16707791, 239.84, 47.18, 93.38],
  },
};

/** Half a unit in the last place printed, or what a solution's rounded steps can move it by. */
function toleranceOf(printed) {
  const decimals = String(printed).split('.')[1]?.length ?? 0;
  const halfUnit = Math.min(0.5 * 10 ** -decimals, 0.003 * Math.abs(printed));
  return Math.max(halfUnit, 2e-4 * Math.abs(printed));
}

describe.each(Object.entries(PAPERS))('the paper %s', (id, paper) => {
  const parts = partsIn(paper);
  const linker = new Linker(paper, METHODS_BY_ID);

  it.each(parts)('marks part $label by the published answers', (part) => {
    const problem = linker.problemOf(part);
    const scheme = schemeOf(problem);
    const boxes = answersOf(scheme);
    const key = KEYS[id][part.label];
    expect(boxes).toHaveLength(key.length);
    for (const [at, { name, wanted }] of boxes.entries()) {
      if (key[at].formula) expect(scheme.judgeOf(name)(key[at].formula), name).toBe(true);
      else if (typeof key[at] !== 'number') expect(wanted, name).toBe(key[at]);
      else expect(Math.abs(wanted.value - key[at]), name).toBeLessThanOrEqual(toleranceOf(key[at]));
    }
  });

  it('quotes no figure that a link fills', () => {
    for (const { problem, links = [] } of parts) {
      for (const { input } of links) {
        const figure = formatNumber(Math.abs(valueAt(problem.inputs, input)), 10);
        expect(problem.statement).not.toContain(figure);
      }
    }
  });
});
