/** The rules, in the order in which an examiner would reach for them. */
import type { Rule } from '../planner/planner';
import { certain, degenerate, outOfRange } from './certain';
import { conditionalMean, conditioned, fixedValue, irrelevant, multiplication } from './conditions';
import { densityBySlope } from './density';
import { manyCases, ownValues } from './enumeration';
import { excess } from './excess';
import { extremes } from './extremes';
import * as family from './family';
import { onGrid } from './grid';
import { longHead, shortHead } from './head';
import { overDensity, overSurvival, series } from './integrals';
import { intervals } from './intervals';
import { elementaryKernel, tabulatedKernel } from './kernel';
import { knownFamily } from './known-family';
import { layers } from './layers';
import { expansion, independence, linearity } from './linearity';
import { complement, difference, leastOrGreatest, union, unrounding } from './logic';
import { modeOfDensity, modeOfDiscrete } from './mode';
import { givenMoments, openGroup } from './partly-known';
import * as quantiles from './quantiles';
import { latticeMass } from './recursion';
import * as spread from './spread';
import { cases, classes, jointTable, mixture, tableSum } from './tables';
import * as totals from './totals';
import { tower } from './tower';
import { typedChance, typedDensity } from './typed';
import { bayesTable, conjugate, posteriorDensity } from './posterior';
import { fromTable } from './risk-sets';

const CONDITIONS = [irrelevant, fixedValue, excess, bayesTable, conjugate, posteriorDensity];

const FORMULAS = [
  fromTable,
  tableSum,
  jointTable,
  family.bernoulliChance,
  family.familyChance,
  family.familyMoment,
  family.familyVariance,
  family.familyDensity,
  family.familyQuantile,
  family.generating,
  givenMoments,
  openGroup,
  typedDensity,
  elementaryKernel,
  typedChance,
];

const ALGEBRA = [
  linearity,
  independence,
  multiplication,
  union,
  spread.varianceOfSum,
  spread.centralOfSum,
  totals.totalMoment,
  totals.totalVarianceOfCopies,
  totals.totalThirdMoment,
  knownFamily,
  conditionalMean,
  spread.totalVariance,
  spread.covariance,
  conditioned,
  spread.varianceFromMoments,
  spread.centralFromMoments,
  complement,
  totals.totalGenerating,
  totals.totalAtZero,
  unrounding,
  leastOrGreatest,
  extremes,
  classes,
  mixture,
  shortHead,
  family.countTail,
  latticeMass,
  longHead,
  intervals,
  layers,
  difference,
];

const CALCULUS = [
  overSurvival,
  overDensity,
  tabulatedKernel,
  series,
  cases,
  ownValues,
  manyCases,
  tower,
  densityBySlope,
  expansion,
  onGrid,
];

const LEVELS = [
  quantiles.quantileOfRising,
  quantiles.quantileOfDiscrete,
  quantiles.quantileByInverting,
  quantiles.quantileBySearch,
  modeOfDiscrete,
  modeOfDensity,
];

export const RULES: readonly Rule[] = [
  certain,
  degenerate,
  outOfRange,
  ...CONDITIONS,
  ...FORMULAS,
  ...ALGEBRA,
  ...CALCULUS,
  ...LEVELS,
];
