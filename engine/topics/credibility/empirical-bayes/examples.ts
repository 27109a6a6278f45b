import type { Examples } from '../../../method/method';

const GROUP_SIZES = [
  [11, 8, 15, 16],
  [5, 9, 8, 11],
];

const twoInsurers = (line: string, values: number[][]) => ({
  title: `Two insurers: ${line}`,
  statement: `Two insurers report four years of ${line} claims. With unbiased estimates of the structural parameters, find each one’s Bühlmann premium.`,
  inputs: { risks: ['A', 'B'], values },
  ask: ['premiums.0', 'premiums.1'],
});

export const examples: Examples = [
  {
    title: 'Five policyholders, four years',
    statement:
      'The table holds each policyholder’s total claims for four years. With unbiased estimates of the structural parameters, find the Bühlmann premium of the third policyholder for year 5.',
    inputs: {
      values: [
        [1210, 246, 459, 1461],
        [0, 0, 0, 0],
        [0, 2185, 0, 0],
        [809, 0, 0, 1725],
        [0, 0, 0, 0],
      ],
    },
    ask: ['premiums.2'],
  },
  {
    title: 'Groups of changing size',
    statement:
      'Two groups have the average losses per member and the memberships shown. With a collective mean weighted by members, find each group’s Bühlmann-Straub premium per member, and the total for group 1 with 18 members next year.',
    inputs: {
      values: [
        [82, 84, 100, 110],
        [92, 82, 56, 103],
      ],
      exposures: GROUP_SIZES,
      nextExposures: [18],
    },
    ask: ['premiums.0', 'premiums.1', 'nextPremiums.0'],
  },
  {
    title: 'A negative variance estimate',
    statement:
      'Five insurers report these claims for four years. Find unbiased estimates of the EPV and the VHM, even if one is negative. What credibility does the first insurer’s record then earn?',
    inputs: {
      values: [
        [3, 8, 2, 5],
        [8, 5, 10, 2],
        [7, 0, 9, 5],
        [2, 3, 11, 7],
        [6, 8, 4, 0],
      ],
    },
    ask: ['epv', 'vhm', 'credibility.0'],
  },
  {
    title: 'Noisy groups',
    statement:
      'The average losses of these two groups swing widely from year to year. Find unbiased estimates of the EPV and the VHM, even if one is negative. With a collective mean weighted by members, find the second group’s Bühlmann-Straub premium per member.',
    inputs: {
      values: [
        [82, 48, 100, 110],
        [22, 82, 56, 103],
      ],
      exposures: GROUP_SIZES,
    },
    ask: ['epv', 'vhm', 'premiums.1'],
  },
  {
    title: 'One group and a manual rate',
    statement:
      'The manual rate of 100 a member is the collective mean. With the EPV and the VHM estimated from one group’s average losses and memberships, find its credibility and its premium per member.',
    inputs: { values: [[90, 96, 100, 99]], exposures: [[25, 22, 29, 30]], knownMean: 100 },
    ask: ['credibility.0', 'premiums.0'],
  },
  twoInsurers('combined', [
    [116.2, 111.9, 111.6, 111.2],
    [345.1, 342.2, 341.1, 338.9],
  ]),
  twoInsurers('household', [
    [4.2, 11.9, 3.6, 19.2],
    [85.1, 60.2, 72.1, 57.9],
  ]),
  twoInsurers('motor', [
    [112, 100, 108, 92],
    [260, 282, 269, 281],
  ]),
  {
    title: 'Totals, with a late joiner',
    statement:
      'Three fleets have the total claims and the numbers of vehicles shown; the first joined in year 2. Weight the collective mean by credibility, so that the rates would reproduce past claims. Find each fleet’s total premium for next year, when they have 52, 80 and 20 vehicles.',
    inputs: {
      risks: ['Vans', 'Taxis', 'Coaches'],
      totals: [
        [null, 21000, 26400, 22500],
        [45000, 52800, 49000, 61500],
        [9600, 14400, 8100, 13000],
      ],
      exposures: [
        [null, 40, 44, 50],
        [60, 66, 70, 75],
        [16, 18, 18, 20],
      ],
      collective: 'credibility-weighted',
      nextExposures: [52, 80, 20],
    },
    ask: ['nextPremiums.0', 'nextPremiums.1', 'nextPremiums.2'],
  },
];
