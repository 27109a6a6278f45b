import { formula } from '../../working';
import { defineFamily, GAMMA, TAU, THETA } from '../family';
import { approaching } from '../fitting';
import { inverseBurrFormulas, logisticStart } from './burr-forms';

export const inverseBurr = defineFamily(
  {
    id: 'inverse-burr',
    title: 'Inverse Burr',
    parameters: { tau: TAU, gamma: GAMMA, theta: THETA },
  },
  ({ tau, gamma, theta }) => inverseBurrFormulas(tau, gamma, theta),
  {
    start: (spread) => ({ tau: 1, ...logisticStart(spread) }),
    solved: [
      {
        parameter: 'tau',
        estimate: ({ n, total }, { gamma, theta }) =>
          formula`${n} / ${total((x) => formula`ln(1 + (${theta} / ${x})^${gamma})`)}`,
      },
    ],
    unbounded: approaching('an inverse Weibull or a bounded power law', 'τ or γ'),
  },
);
