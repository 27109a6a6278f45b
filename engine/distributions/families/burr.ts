import { formula } from '../../working';
import { ALPHA, defineFamily, GAMMA, THETA } from '../family';
import { approaching } from '../fitting';
import { burrFormulas, logisticStart } from './burr-forms';

export const burr = defineFamily(
  { id: 'burr', title: 'Burr', parameters: { alpha: ALPHA, gamma: GAMMA, theta: THETA } },
  ({ alpha, gamma, theta }) => burrFormulas(alpha, gamma, theta),
  {
    start: (spread) => ({ alpha: 1, ...logisticStart(spread) }),
    solved: [
      {
        parameter: 'alpha',
        estimate: ({ n, total }, { gamma, theta }) =>
          formula`${n} / ${total((x) => formula`ln(1 + (${x} / ${theta})^${gamma})`)}`,
      },
    ],
    hazardPower: {
      parameter: 'alpha',
      exposure: (x, { gamma, theta }) => formula`ln(1 + (${x} / ${theta})^${gamma})`,
    },
    unbounded: approaching('a Weibull or a single-parameter Pareto', 'α or γ'),
  },
);
