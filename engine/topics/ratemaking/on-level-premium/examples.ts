import type { Examples } from '../../../method/method';

export const examples: Examples = [
  {
    title: 'Two rises in four years',
    statement:
      'Rates rose by 4% on 1 July 2020 and by 6% on 1 October 2021. One-year policies are written evenly. Find the total of the premiums earned from 2019 to 2022, restated at current rates.',
    inputs: {
      firstYear: 2019,
      earnedPremiums: [220, 225, 235, 275],
      changes: [
        { time: '2020-07-01', change: '4%' },
        { time: '2021-10-01', change: '6%' },
      ],
    },
    ask: ['total'],
  },
  {
    title: 'Six-month policies',
    statement:
      'With shorter policies a change works through faster. These are written evenly, and rates have had a rise and a cut. Restate each of the three years’ earned premiums at current rates.',
    inputs: {
      firstYear: 2020,
      term: 0.5,
      earnedPremiums: [6999, 10864, 10648],
      changes: [
        { time: 2020.25, change: '8%' },
        { time: '2021-09-15', change: '-4%' },
      ],
    },
    ask: ['onLevelPremiums.0', 'onLevelPremiums.1', 'onLevelPremiums.2'],
  },
];
