import { defineFamily, TAU, THETA } from '../family';
import { inverseBurrFormulas, logisticStart } from './burr-forms';

export const inverseParalogistic = defineFamily(
  {
    id: 'inverse-paralogistic',
    title: 'Inverse paralogistic',
    parameters: { tau: TAU, theta: THETA },
  },
  ({ tau, theta }) => inverseBurrFormulas(tau, tau, theta),
  {
    start: (spread) => ({ tau: logisticStart(spread).gamma, theta: logisticStart(spread).theta }),
  },
);
