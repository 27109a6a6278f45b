import { ALPHA, defineFamily, THETA } from '../family';
import { burrFormulas, logisticStart } from './burr-forms';

export const paralogistic = defineFamily(
  { id: 'paralogistic', title: 'Paralogistic', parameters: { alpha: ALPHA, theta: THETA } },
  ({ alpha, theta }) => burrFormulas(alpha, alpha, theta),
  {
    start: (spread) => ({ alpha: logisticStart(spread).gamma, theta: logisticStart(spread).theta }),
  },
);
