import { NINE_ORIGINS, SEVEN_YEARS_WITH_PREMIUMS } from '../../../example-data/triangles';
import type { Examples } from '../../../method/method';

export const examples: Examples = [
  {
    title: 'Was 2021 unusual?',
    statement:
      'The triangle holds each year’s payments per unit of premium. How many of those in calendar year 2021 lie above their column’s median? Find the two-sided binomial p-value, and say whether it is significant at 5%.',
    inputs: {
      origins: NINE_ORIGINS,
      triangle: [
        [0.1427, 0.2342, 0.2033, 0.0714, 0.0874, 0.0243, 0.0167, 0.0164, 0.0114],
        [0.1496, 0.2422, 0.1842, 0.0702, 0.0772, 0.0224, 0.0285, 0.0143],
        [0.1809, 0.2261, 0.1754, 0.0854, 0.0822, 0.0283, 0.0174],
        [0.1753, 0.2392, 0.1793, 0.0773, 0.0734, 0.0539],
        [0.1536, 0.2311, 0.1808, 0.0724, 0.0686],
        [0.178, 0.2429, 0.1848, 0.0633],
        [0.1549, 0.2602, 0.1883],
        [0.1702, 0.2299],
        [0.1693],
      ],
      cumulative: false,
      diagonal: 7,
    },
    ask: ['above', 'pValue', 'significant'],
  },
  {
    title: 'The latest diagonal',
    statement:
      'Take each year’s payments per unit of premium. How many on the latest diagonal lie above their column’s median, and how many below? Leaving out any that equal it, find the two-sided binomial p-value, and say whether it is significant at 5%.',
    inputs: SEVEN_YEARS_WITH_PREMIUMS,
    ask: ['above', 'below', 'pValue', 'significant'],
  },
];
