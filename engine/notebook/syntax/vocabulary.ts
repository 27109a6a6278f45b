/** The built-in words, for the parser and for completion. */

export interface Word {
  readonly name: string;
  readonly operands: string;
  readonly meaning: string;
  readonly aliases: readonly string[];
}

/** The first of the names is the usual one. */
function word(names: string, operands: string, meaning: string): Word {
  const [name = '', ...aliases] = names.split(' ');
  return { name, operands, meaning, aliases };
}

/** The operands are the parameters, in the order of Loss Models. */
export const FAMILY_WORDS: readonly Word[] = [
  word('Exponential Expon', 'θ', 'exponential, with mean θ'),
  word('Gamma Erlang', 'α, θ', 'gamma, with shape α and scale θ'),
  word('Weibull', 'θ, τ', 'Weibull, with scale θ and shape τ'),
  word('Lognormal', 'μ, σ', 'lognormal: its logarithm has mean μ and standard deviation σ'),
  word('Pareto Lomax', 'α, θ', 'Pareto, from 0'),
  word('SinglePareto SingleParameterPareto', 'α, θ', 'single-parameter Pareto, from θ'),
  word('Normal Gaussian', 'μ, σ', 'normal, with mean μ and standard deviation σ'),
  word('Uniform Unif', 'a, b', 'uniform between a and b'),
  word('Beta', 'a, b', 'beta on (0, 1); a third parameter, θ, stretches it'),
  word('Loglogistic', 'γ, θ', 'loglogistic'),
  word('Paralogistic', 'α, θ', 'paralogistic'),
  word('Burr', 'α, θ, γ', 'Burr'),
  word('GeneralizedPareto GeneralisedPareto', 'α, θ, τ', 'generalized Pareto of Loss Models'),
  word('InverseExponential', 'θ', 'inverse exponential'),
  word('InverseGamma', 'α, θ', 'inverse gamma'),
  word('InverseWeibull', 'θ, τ', 'inverse Weibull'),
  word('InversePareto', 'τ, θ', 'inverse Pareto'),
  word('InverseParalogistic', 'τ, θ', 'inverse paralogistic'),
  word('InverseBurr', 'τ, θ, γ', 'inverse Burr'),
  word('InverseGaussian', 'μ, θ', 'inverse Gaussian'),
  word('GPD', 'xi, beta', 'generalized Pareto of extreme value theory'),
  word('GEV', 'xi, location, scale', 'generalized extreme value'),
  word('ChiSquare ChiSquared', 'k', 'chi-square, with k degrees of freedom'),
  word('StudentT', 'k', 'Student’s t, with k degrees of freedom'),
  word('Poisson Pois', 'λ', 'Poisson, with mean λ'),
  word('Binomial Bin', 'm, q', 'binomial: m trials, each with chance q'),
  word('Bernoulli', 'q', '1 with chance q, and otherwise 0'),
  word('NegativeBinomial NegBin NB', 'r, β', 'negative binomial, with mean rβ'),
  word('Geometric Geom', 'β', 'geometric from 0, with mean β'),
  word('Logarithmic', 'β', 'logarithmic'),
];

export const DISTRIBUTION_WORDS: readonly Word[] = [
  word('Moments', 'mean = m, var = v', 'known only by its mean and variance'),
  word('Discrete', 'x: p, y: q', 'values with their probabilities'),
  word('DiscreteUniform', 'a, b', 'equally likely to be any whole number from a to b'),
  word('Mixture', 'X: p, Y: q', 'one of several distributions, chosen at random'),
  word('ZeroModified', 'Poisson(λ), p', 'a count with its probability at 0 set'),
  word('ZeroTruncated', 'Poisson(λ)', 'a count that cannot be 0'),
  word('Density', 'f, a < x < b', 'a typed density; more pairs give more pieces'),
  word('Proportional', 'f, a < x < b', 'a density up to a constant'),
  word('CDF', 'F, a < x < b', 'a typed distribution function'),
  word('Survival', 'S, a < x < b', 'a typed survival function'),
  word('Hazard', 'h, a < x < b', 'a typed hazard rate'),
  word('Mass', 'p, k >= 0', 'typed probabilities of whole numbers'),
  word('Empirical', 'data', 'the distribution of a sample; the ogive, if it is grouped'),
  word('KaplanMeier', 'data', 'the product-limit estimate from a sample'),
  word('NelsonAalen', 'data', 'the estimate from a sample’s cumulative hazard'),
  word('Kernel', 'data, uniform, b', 'the kernel estimate; uniform, triangular or gamma'),
];

export const FUNCTION_WORDS: readonly Word[] = [
  word('P Pr Prob', 'X > x', 'probability'),
  word('E', 'X', 'expected value'),
  word('Var Variance', 'X', 'variance'),
  word('SD Stdev', 'X', 'standard deviation'),
  word('CV', 'X', 'coefficient of variation'),
  word('Skew Skewness', 'X', 'skewness'),
  word('Kurt Kurtosis', 'X', 'kurtosis, which is 3 for a normal'),
  word('Cov', 'X, Y', 'covariance'),
  word('Corr', 'X, Y', 'correlation'),
  word('VaR quantile', 'X, p', 'value at risk: the least x with F(x) ≥ p'),
  word('TVaR CTE', 'X, p', 'tail value at risk: the mean of VaR above p'),
  word('median', 'X', 'median'),
  word('mode', 'X', 'most likely value'),
  word('pdf pmf', 'X, x', 'density, or a count’s probability'),
  word('cdf', 'X, x', 'distribution function'),
  word('survival', 'X, x', 'survival function'),
  word('hazard', 'X, x', 'hazard rate'),
  word('EPV', 'X | Θ', 'expected process variance'),
  word('VHM', 'X | Θ', 'variance of the hypothetical means'),
  word('buhlmann', 'X | Θ, data', 'Bühlmann premium; exposures may follow the data'),
  word('standard', 'X, 5%, 90%', 'standard for full credibility'),
  word('loglik', 'X', 'log-likelihood'),
  word('ks', 'X', 'Kolmogorov-Smirnov statistic'),
  word('ad', 'X', 'Anderson-Darling statistic'),
  word('chisq', 'X', 'chi-square statistic; a list of cells may follow'),
  word('information', 'X', 'Fisher information in one observation'),
  word('se', 'estimate', 'standard error'),
  word('compound', 'N, X', 'total of N independent copies of X'),
  word('largest', 'n, X', 'largest of n copies'),
  word('smallest', 'n, X', 'smallest of n copies'),
  word('min', 'a, b', 'least'),
  word('max', 'a, b', 'greatest'),
  word('pos', 'x', 'positive part'),
  word('if', 'test, a, b', 'a where the test holds, and otherwise b'),
  word('exp', 'x', 'exponential function'),
  word('ln log', 'x', 'natural logarithm'),
  word('sqrt', 'x', 'square root'),
  word('abs', 'x', 'absolute value'),
  word('floor', 'x', 'rounded down'),
  word('ceil', 'x', 'rounded up'),
  word('factorial', 'n', 'n!'),
  word('choose', 'n, k', 'binomial coefficient'),
  word('Gammafn', 'x', 'gamma function'),
  word('Phi', 'z', 'standard normal distribution function'),
  word('PhiInv', 'p', 'standard normal percentile'),
  word('integral', 'f, a < x < b', 'definite integral'),
  word('sum', 'list', 'sum of a list, or of a term for k = 1..n'),
  word('product', 'list', 'product of a list, or of a term for k = 1..n'),
  word('least', 'n, test', 'least whole n ≥ 0 that passes the test'),
  word('count', 'list', 'number of members'),
  word('mean', 'list', 'average'),
  word('sampleVar', 'list', 'sample variance, over n − 1'),
  word('percentile', 'list, p', 'smoothed percentile, at p(n + 1)'),
  word('cumsum', 'list', 'running totals'),
  word('cumprod', 'list', 'running products'),
];

/** They may stand in an answer in letters, which must read back. */
export const SPECIAL_WORDS: readonly Word[] = [
  word('logGamma', 'x', 'logarithm of the gamma function'),
  word('digamma', 'x', 'slope of logGamma'),
  word('trigamma', 'x', 'slope of digamma'),
  word('normalDensity', 'z', 'standard normal density'),
  word('gammaCdf', 'α, x', 'incomplete gamma function'),
  word('gammaSurvival', 'α, x', 'one less the incomplete gamma function'),
  word('gammaQuantile', 'α, p', 'inverse of gammaCdf'),
  word('gammaUpperQuantile', 'α, p', 'inverse of gammaSurvival'),
  word('betaCdf', 'a, b, x', 'incomplete beta function'),
  word('betaSurvival', 'a, b, x', 'one less the incomplete beta function'),
  word('betaQuantile', 'a, b, p', 'inverse of betaCdf'),
  word('betaUpperQuantile', 'a, b, p', 'inverse of betaSurvival'),
  word('studentSurvival', 'k, t', 'upper tail of Student’s t'),
];

export const WORDS = [...FUNCTION_WORDS, ...FAMILY_WORDS, ...DISTRIBUTION_WORDS];

/** They begin a statement. */
export const OPENING_KEYWORDS = ['unknown', 'letters', 'fit', 'plot', 'require'];
export const JOINING_KEYWORDS = ['and', 'or', 'not', 'was', 'to', 'integer'];

const byLowerCase = (words: readonly Word[]) =>
  new Map(
    words.flatMap((each) =>
      [each.name, ...each.aliases].map((name) => [name.toLowerCase(), each] as const),
    ),
  );

// Var and VaR, like cdf and CDF, differ only in case. Their operands and their place tell them apart.
const FUNCTIONS = byLowerCase([...SPECIAL_WORDS, ...FUNCTION_WORDS.toReversed()]);
const DISTRIBUTIONS = byLowerCase([...FAMILY_WORDS, ...DISTRIBUTION_WORDS]);

export function functionCalled(name: string, operands = 1): string | undefined {
  const lower = name.toLowerCase();
  return lower === 'var' && operands > 1 ? 'VaR' : FUNCTIONS.get(lower)?.name;
}

export const distributionCalled = (name: string): Word | undefined =>
  DISTRIBUTIONS.get(name.toLowerCase() === 'exp' ? 'exponential' : name.toLowerCase());

export const isBuiltIn = (name: string): boolean =>
  functionCalled(name) !== undefined || distributionCalled(name) !== undefined;
