import { confidenceField, normalInterval, twoSidedZ } from '../../../derivations/common/interval';
import { totalOf } from '../../../derivations/common/total';
import { developmentChart } from '../../../derivations/reserving/development-chart';
import {
  developmentFactors,
  linkRatios,
  warnOfZeroStarts,
} from '../../../derivations/reserving/development-factors';
import {
  estimationVariances,
  processVariances,
  varianceParameters,
} from '../../../derivations/reserving/mack-variance';
import * as project from '../../../derivations/reserving/projection';
import {
  cellPath,
  cumulativeRunOff,
  firstNegative,
  triangleFields,
} from '../../../derivations/reserving/run-off';
import type { RunOff } from '../../../derivations/reserving/run-off';
import { number } from '../../../inputs';
import { defineMethod } from '../../../method/method';
import { labelOf, last, members, percent, prose, refuse, tex } from '../../../working';
import type { List, Work } from '../../../working';
import { reserveChart } from './charts';
import { errorsOf, lognormalInterval } from './errors';
import { examples } from './examples';
import { standardisedResiduals } from './mack-residuals';

export default defineMethod({
  id: 'mack',
  title: 'Mack’s standard error',
  topic: 'reserving',
  position: 5,
  summary: 'The chain-ladder reserve with its process variance, estimation error and intervals.',
  conventions:
    'With one link ratio left, σ² is the least of the two before and their geometric extrapolation; with only one before, it is repeated. A last value that is given is σ, not σ². A zero start is left out of σ², and negative cumulative claims are refused.',
  keywords: [
    'IBNR',
    'MSE',
    'MSEP',
    'mean squared error',
    'prediction error',
    'uncertainty',
    'triangle',
  ],
  inputs: {
    ...triangleFields,
    lastSigma: number({
      label: 'Last σ',
      symbol: tex`\sigma_{\text{last}}`,
      atLeast: 0,
      hint: 'Used for the last factor, in place of an estimate. This is σ, not σ².',
    }).optional(),
    confidence: confidenceField,
  },
  examples,

  solve(work, inputs) {
    work.section('The triangle');
    const runOff = cumulativeRunOff(work, inputs);
    checkClaims(work, runOff);

    work.section('Development factors');
    const ratios = linkRatios(work, runOff);
    warnOfZeroStarts(work, runOff, 'it counts in the factor, but is left out of σ²');
    const factors = developmentFactors(work, runOff, { average: 'volume' });
    checkFactors(runOff, factors);
    const toUltimate = project.factorsToUltimate(work, runOff, factors);

    work.section('Reserves');
    const completed = project.completedTriangle(work, runOff, factors);
    project.implyProjections(work, completed, inputs.cumulative);
    const latest = project.latestClaims(work, runOff);
    const ultimates = project.chainLadderUltimates(work, runOff, latest, toUltimate);
    const reserves = project.chainLadderReserves(work, runOff, latest, ultimates);
    const totalReserve = totalOf(work, 'totalReserve', reserves, {
      title: 'Total reserve',
      symbol: tex`\hat R`,
    });

    work.section('Variance parameters');
    const { lastSigma } = inputs;
    const sigmaSquared = varianceParameters(work, { runOff, ratios, factors, lastSigma });
    const model = { runOff, factors, sigmaSquared };

    work.section('Process variance');
    const process = processVariances(work, model, completed, ultimates);
    const totalProcess = totalOf(work, 'totalProcessVariance', process, {
      title: 'Total process variance',
      symbol: 'V',
    });

    work.section('Estimation error');
    const estimation = estimationVariances(work, model, ultimates);

    work.section('Standard error');
    const variances = { process, totalProcess, estimation };
    const { standardErrors, meanSquaredError, standardError } = errorsOf(work, runOff, variances);
    work.chart(() => reserveChart(reserves, standardErrors));
    work.chart(() => developmentChart(runOff, completed));

    work.section('Intervals for the total');
    const z = twoSidedZ(work, inputs.confidence);
    const normal = normalInterval(work, { id: 'normal', value: totalReserve, standardError }, z);
    const lognormal =
      totalReserve.value > 0 ? lognormalInterval(work, totalReserve, standardError, z) : undefined;

    work.section('Checking the model');
    const residuals = standardisedResiduals(work, model, ratios);

    work.conclude(
      prose`The total reserve is ${totalReserve}, with a standard error of ${standardError}.`,
      prose`The mean squared error is ${meanSquaredError}. A ${percent(inputs.confidence)} interval
        runs from ${normal.lower} to ${normal.upper} if the outcome is
        normal${lognormal && prose`, or from ${lognormal.lower} to ${lognormal.upper} if it is lognormal`}.`,
    );
    return {
      factors,
      sigmaSquared,
      ultimates,
      reserves,
      processVariances: process,
      estimationVariances: estimation.byYear,
      standardErrors,
      totalReserve,
      totalProcessVariance: totalProcess,
      totalEstimationVariance: estimation.total,
      meanSquaredError,
      totalStandardError: standardError,
      intervals: { normal, lognormal },
      residuals,
    };
  },
});

function checkClaims(work: Work, runOff: RunOff): void {
  const { claims, years, ages, latestAge } = runOff;
  const negative = firstNegative(runOff);
  if (negative) {
    refuse(
      cellPath(...negative),
      `Cumulative claims are negative for ${claims.place(negative)}. Mack’s variance is ` +
        'proportional to them, so the model cannot apply. Check the sign, or use the chain ladder.',
    );
  }
  const empty = members(years).find(
    (i) => latestAge(i) < last(ages) && claims.value(i, latestAge(i)) === 0,
  );
  if (empty !== undefined) {
    work.warn(
      `Accident year ${labelOf(years, empty)} has no claims yet, so the model gives it no reserve ` +
        'and no error. That understates both.',
      cellPath(empty, latestAge(empty)),
    );
  }
}

function checkFactors({ ages }: RunOff, factors: List): void {
  const j = factors.values.indexOf(0);
  if (j < 0) return;
  refuse(
    cellPath(0, j + 1),
    `Every claim at age ${labelOf(ages, j + 1)} is 0, so its factor is 0, and Mack’s formulas ` +
      'divide by it. Leave cells that are not yet known blank.',
  );
}
