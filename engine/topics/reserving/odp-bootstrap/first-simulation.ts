/** One simulation of the bootstrap, written out in full. */
import { totalOf } from '../../../derivations/common/total';
import { developmentFactors } from '../../../derivations/reserving/development-factors';
import { spreadAt, type Dispersion } from '../../../derivations/reserving/poisson-model';
import * as project from '../../../derivations/reserving/projection';
import { accumulate, axesOf, runOffOf } from '../../../derivations/reserving/run-off';
import { formula, tex, type Matrix, type Work } from '../../../working';
import type { Simulated } from './bootstrap-simulation';

export function firstSimulation(
  work: Work,
  { fitted, scale }: Dispersion,
  adjusted: Matrix,
  { firstDraws, totals }: Simulated,
): void {
  const drawn = work.foundMatrix('draws', axesOf(fitted), {
    title: 'Residuals drawn',
    symbol: 'r^*_{#,#}',
    why: 'Each cell gets one at random, with replacement.',
    equation: tex`r^*_{i,j} \in \{r'\}`,
    from: [adjusted],
    is: firstDraws,
  });
  const pseudo = work.matrix('increments', axesOf(fitted), {
    title: 'Pseudo-increments',
    symbol: 'X^*_{#,#}',
    is: (i, j) => {
      if (!fitted.has(i, j)) return undefined;
      return formula`${fitted.at(i, j)} + ${drawn.at(i, j)} * ${spreadAt(fitted, i, j)}`;
    },
  });
  const runOff = runOffOf(accumulate(work, pseudo, 'C^*_{#,#}'));
  const toUltimate = project.factorsToUltimate(
    work,
    runOff,
    developmentFactors(work, runOff, { average: 'volume' }),
  );
  const latest = project.latestClaims(work, runOff);
  const reserves = project.chainLadderReserves(
    work,
    runOff,
    latest,
    project.chainLadderUltimates(work, runOff, latest, toUltimate),
  );
  const reserve = totalOf(work, 'reserve', reserves, {
    title: 'The pseudo-triangle’s reserve',
    symbol: tex`\hat R^*`,
  });
  work.found('outcome', {
    title: 'With process error',
    symbol: 'R^{(1)}',
    why: tex`So far only the estimate has varied. Each future increment is now drawn from a gamma with its projected mean $m$ and variance $\hat\phi m$.`,
    equation: tex`X \sim \text{Gamma}(m/\hat\phi,\ \hat\phi)`,
    from: [reserve, scale],
    is: totals[0] ?? NaN,
  });
}
