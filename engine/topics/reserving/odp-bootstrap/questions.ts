import { drawTriangle } from '../../../example-data/drawn-triangles';
import type { Practice } from '../../../method/question';
import { say } from '../../../method/wording';

export const practice: Practice = {
  idea: 'The fitted increments are the chain ladder’s, worked backwards. Each Pearson residual is the gap from its fit over the root of that fit.',
  kinds: {
    'Preparing the residuals'(draw) {
      const { triangle, origins, shown } = drawTriangle(draw, 3, 0.3);
      return {
        statement: [
          say`These cumulative payments are to be bootstrapped under the over-dispersed Poisson model, which has p = 5 parameters for its n = 6 cells.`,
          shown(),
          say`Find the dispersion from the Pearson residuals of the increments. Then find the residual of ${origins[0]} at age 0, scaled by √(n/(n − p)).`,
        ],
        inputs: { origins, triangle, simulations: 1000 },
        ask: ['dispersion', 'adjustedResiduals.0.0'],
      };
    },
  },
};
