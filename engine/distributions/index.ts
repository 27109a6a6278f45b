import { beta, uniform } from './bounded';
import { burr, inverseBurr, inverseParalogistic, loglogistic, paralogistic } from './burr';
import { binomial, geometric, logarithmic, negativeBinomial, poisson } from './counts';
import type { CountFamily } from './counts';
import { gev, gpd } from './extreme-value';
import type { Family } from './family';
import { inverseGaussian, lognormal, normal } from './gaussian';
import { generalizedPareto, inversePareto, pareto, singlePareto } from './pareto';
import {
  exponential,
  gamma,
  inverseExponential,
  inverseGamma,
  inverseWeibull,
  weibull,
} from './transformed-gamma';

export * from './bounded';
export * from './burr';
export * from './counts';
export * from './extreme-value';
export {
  familyName,
  letters,
  type Family,
  type Parameter,
  type ParameterValues,
  type Parametric,
} from './family';
export * from './gaussian';
export * from './pareto';
export type { Severity, Trend } from './severity';
export * from './transformed-gamma';

export const SEVERITY_FAMILIES: readonly Family[] = [
  exponential,
  gamma,
  weibull,
  lognormal,
  pareto,
  loglogistic,
  inverseWeibull,
  singlePareto,
  inversePareto,
  inverseGamma,
  inverseExponential,
  paralogistic,
  inverseParalogistic,
  burr,
  inverseBurr,
  generalizedPareto,
  inverseGaussian,
  beta,
  uniform,
  normal,
  gpd,
  gev,
];

export const COUNT_FAMILIES: readonly CountFamily[] = [
  poisson,
  binomial,
  negativeBinomial,
  geometric,
  logarithmic,
];
