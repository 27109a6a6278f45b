import { practice as bayesConjugate } from '../methods/credibility/bayes-conjugate.practice';
import { practice as bayesDiscrete } from '../methods/credibility/bayes-discrete.practice';
import { practice as buhlmann } from '../methods/credibility/buhlmann.practice';
import { practice as empiricalBayes } from '../methods/credibility/empirical-bayes.practice';
import { practice as limitedFluctuation } from '../methods/credibility/limited-fluctuation.practice';
import { practice as normalEquations } from '../methods/credibility/normal-equations.practice';
import { practice as semiparametric } from '../methods/credibility/semiparametric.practice';
import { practice as shiftingParameters } from '../methods/credibility/shifting-parameters.practice';
import { practice as blockMaxima } from '../methods/extremes/block-maxima.practice';
import { practice as gevFit } from '../methods/extremes/gev-fit.practice';
import { practice as gevFromExceedances } from '../methods/extremes/gev-from-exceedances.practice';
import { practice as gpdFit } from '../methods/extremes/gpd-fit.practice';
import { practice as gpdTail } from '../methods/extremes/gpd-tail.practice';
import { practice as hill } from '../methods/extremes/hill.practice';
import { practice as hillBounds } from '../methods/extremes/hill-bounds.practice';
import { practice as fit } from '../methods/fitting/fit.practice';
import { practice as fitCounts } from '../methods/fitting/fit-counts.practice';
import { practice as fitSummary } from '../methods/fitting/fit-summary.practice';
import { practice as modelSelection } from '../methods/fitting/model-selection.practice';
import { practice as percentileMatch } from '../methods/fitting/percentile-match.practice';
import { practice as aggregate } from '../methods/losses/aggregate.practice';
import { practice as compoundMoments } from '../methods/losses/compound-moments.practice';
import { practice as coverage } from '../methods/losses/coverage.practice';
import { practice as discretise } from '../methods/losses/discretise.practice';
import { practice as distribution } from '../methods/losses/distribution.practice';
import { practice as ilfRiskCharge } from '../methods/losses/ilf-risk-charge.practice';
import { practice as ilfTable } from '../methods/losses/ilf-table.practice';
import { practice as stopLoss } from '../methods/losses/stop-loss.practice';
import { practice as tailWeight } from '../methods/losses/tail-weight.practice';
import { practice as differentials } from '../methods/ratemaking/differentials.practice';
import { practice as onLevelPremium } from '../methods/ratemaking/on-level-premium.practice';
import { practice as rateChange } from '../methods/ratemaking/rate-change.practice';
import { practice as excessExperienceRating } from '../methods/reinsurance/excess-experience-rating.practice';
import { practice as excessExposureRating } from '../methods/reinsurance/excess-exposure-rating.practice';
import { practice as finiteCover } from '../methods/reinsurance/finite-cover.practice';
import { practice as bornhuetterFerguson } from '../methods/reserving/bornhuetter-ferguson.practice';
import { practice as buhlmannStraubReserve } from '../methods/reserving/buhlmann-straub-reserve.practice';
import { practice as calendarYearTest } from '../methods/reserving/calendar-year-test.practice';
import { practice as chainLadder } from '../methods/reserving/chain-ladder.practice';
import { practice as clark } from '../methods/reserving/clark.practice';
import { practice as clarkGiven } from '../methods/reserving/clark-given.practice';
import { practice as compareReserves } from '../methods/reserving/compare-reserves.practice';
import { practice as developmentCorrelation } from '../methods/reserving/development-correlation.practice';
import { practice as frequencySeverity } from '../methods/reserving/frequency-severity.practice';
import { practice as mack } from '../methods/reserving/mack.practice';
import { practice as mackYear } from '../methods/reserving/mack-year.practice';
import { practice as odpBootstrap } from '../methods/reserving/odp-bootstrap.practice';
import { practice as poissonReserve } from '../methods/reserving/poisson-reserve.practice';
import { practice as riskMargin } from '../methods/reserving/risk-margin.practice';
import { practice as capmMargin } from '../methods/risk-loads/capm-margin.practice';
import { practice as riskAdjustedPremium } from '../methods/risk-loads/risk-adjusted-premium.practice';
import { practice as riskLoad } from '../methods/risk-loads/risk-load.practice';
import type { Practice } from './question';

export const PRACTICES: readonly Practice[] = [
  distribution,
  tailWeight,
  coverage,
  ilfTable,
  ilfRiskCharge,
  compoundMoments,
  discretise,
  aggregate,
  stopLoss,
  blockMaxima,
  gevFromExceedances,
  gevFit,
  gpdTail,
  gpdFit,
  hill,
  hillBounds,
  fit,
  fitSummary,
  percentileMatch,
  fitCounts,
  modelSelection,
  limitedFluctuation,
  bayesDiscrete,
  bayesConjugate,
  normalEquations,
  buhlmann,
  empiricalBayes,
  semiparametric,
  shiftingParameters,
  chainLadder,
  bornhuetterFerguson,
  buhlmannStraubReserve,
  frequencySeverity,
  mack,
  mackYear,
  poissonReserve,
  odpBootstrap,
  clark,
  clarkGiven,
  compareReserves,
  developmentCorrelation,
  calendarYearTest,
  riskMargin,
  onLevelPremium,
  rateChange,
  differentials,
  excessExperienceRating,
  excessExposureRating,
  finiteCover,
  riskLoad,
  riskAdjustedPremium,
  capmMargin,
];
