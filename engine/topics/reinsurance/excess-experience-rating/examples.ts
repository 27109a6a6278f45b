import type { Examples } from '../../../method/method';

const THREE_YEARS = {
  attachment: 500000,
  limit: 500000,
  policyLimit: 1000000,
  inflation: '5%',
  years: [
    {
      premium: 10000000,
      trendYears: 4,
      development: 1.1,
      claims: [
        { loss: 400000, alae: 0 },
        { loss: 750000, alae: 100000 },
      ],
    },
    {
      premium: 10000000,
      trendYears: 3,
      development: 1.5,
      claims: [
        { loss: 450000, alae: 0 },
        { loss: 900000, alae: 1000000 },
      ],
    },
    {
      premium: 10000000,
      trendYears: 2,
      development: 3,
      claims: [
        { loss: 500000, alae: 100000 },
        { loss: 1000000, alae: 0 },
      ],
    },
  ],
};

export const examples: Examples = [
  {
    title: 'Six claims, ALAE pro rata',
    statement:
      'A treaty covers 500,000 in excess of 500,000 on policies limited to 1,000,000. Losses and ALAE grow by 5% a year, but the policy limit does not. ALAE is shared in proportion to the capped loss, on top of the treaty’s limit. Find the developed cost as a share of the subject premium.',
    inputs: THREE_YEARS,
    ask: ['rate'],
  },
  {
    title: 'The same claims, ALAE included',
    statement:
      'A treaty covers 500,000 in excess of 500,000 on policies limited to 1,000,000. Losses and ALAE grow by 5% a year, but the policy limit does not. ALAE is added to each capped loss before the layer applies. Find the developed cost as a share of the subject premium.',
    inputs: { ...THREE_YEARS, alae: 'included' },
    ask: ['rate'],
  },
];
