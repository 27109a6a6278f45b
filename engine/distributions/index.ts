import type { CountFamily } from './counts';
import { beta } from './families/beta';
import { binomial } from './families/binomial';
import { burr } from './families/burr';
import { exponential } from './families/exponential';
import { gamma } from './families/gamma';
import { generalizedPareto } from './families/generalized-pareto';
import { geometric } from './families/geometric';
import { gev } from './families/gev';
import { gpd } from './families/gpd';
import { inverseBurr } from './families/inverse-burr';
import { inverseExponential } from './families/inverse-exponential';
import { inverseGamma } from './families/inverse-gamma';
import { inverseGaussian } from './families/inverse-gaussian';
import { inverseParalogistic } from './families/inverse-paralogistic';
import { inversePareto } from './families/inverse-pareto';
import { inverseWeibull } from './families/inverse-weibull';
import { logarithmic } from './families/logarithmic';
import { loglogistic } from './families/loglogistic';
import { lognormal } from './families/lognormal';
import { negativeBinomial } from './families/negative-binomial';
import { normal } from './families/normal';
import { paralogistic } from './families/paralogistic';
import { pareto } from './families/pareto';
import { poisson } from './families/poisson';
import { singlePareto } from './families/single-pareto';
import { uniform } from './families/uniform';
import { weibull } from './families/weibull';
import type { Family } from './family';

export { CountDistribution, type CountFamily } from './counts';
export type { Distribution, Trend } from './distribution';
export {
  familyName,
  letters,
  scalesByTheta,
  type Family,
  type Parameter,
  type ParameterValues,
  type Parametric,
} from './family';
export {
  beta,
  binomial,
  burr,
  exponential,
  gamma,
  generalizedPareto,
  geometric,
  gev,
  gpd,
  inverseBurr,
  inverseExponential,
  inverseGamma,
  inverseGaussian,
  inverseParalogistic,
  inversePareto,
  inverseWeibull,
  logarithmic,
  loglogistic,
  lognormal,
  negativeBinomial,
  normal,
  paralogistic,
  pareto,
  poisson,
  singlePareto,
  uniform,
  weibull,
};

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
