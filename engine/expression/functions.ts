import * as special from '../numerics/special';

/** A symbol, and what it stands for. */
export interface Term<Meaning = string> {
  readonly tex: string;
  readonly meaning: Meaning;
}

export interface MathFunction {
  readonly evaluate: (...operands: number[]) => number;
  /** TeX for the name. Roots, exponentials and bars have forms of their own in the printer. */
  readonly symbol: string;
  /** The last operand is set off from the parameters by a semicolon, as in Γ(α; x). */
  readonly parametrised?: boolean;
  /** What a reader is told where it first appears. */
  readonly term?: Term;
  /** The logarithm of its size, for a function that can leave the range of a double. */
  readonly logarithm?: (...operands: number[]) => number;
  /** Its derivative in its last operand, x, and its inverse in that. The operands before it are a and b. */
  readonly slope?: string;
  readonly inverse?: string;
}

const tex = String.raw;

const GAMMA: Term = { tex: tex`\Gamma(a)`, meaning: 'the gamma function' };

/** A distribution's function, written with its parameters before the semicolon. */
const ofFamily = (
  evaluate: MathFunction['evaluate'],
  symbol: string,
  operands: string,
  meaning: string,
): MathFunction => ({
  ...{ evaluate, symbol, parametrised: true },
  term: { tex: `${symbol}(${operands})`, meaning },
});

const UNIT_GAMMA = 'a gamma variable of shape $a$ and scale 1';
const BETA = 'a beta variable with parameters $a$ and $b$';
const GAMMA_DENSITY = 'x^(a - 1) * exp(-x) / gamma(a)';
const BETA_DENSITY = 'gamma(a + b) / (gamma(a) * gamma(b)) * x^(a - 1) * (1 - x)^(b - 1)';
const CHI_SQUARE = tex`a chi-square variable with $\nu$ degrees of freedom`;

const definitions = {
  abs: { evaluate: Math.abs, symbol: tex`\operatorname{abs}`, slope: 'x / abs(x)' },
  exp: { evaluate: Math.exp, symbol: tex`\exp`, logarithm: (x) => x, inverse: 'ln(x)' },
  ln: { evaluate: Math.log, symbol: tex`\ln`, slope: '1 / x', inverse: 'exp(x)' },
  max: { evaluate: Math.max, symbol: tex`\max` },
  min: { evaluate: Math.min, symbol: tex`\min` },
  sqrt: { evaluate: Math.sqrt, symbol: tex`\operatorname{sqrt}`, inverse: 'x^2' },
  floor: { evaluate: Math.floor, symbol: tex`\operatorname{floor}` },
  ceil: { evaluate: Math.ceil, symbol: tex`\operatorname{ceil}` },
  factorial: { evaluate: special.factorial, symbol: '!', logarithm: special.logFactorial },
  choose: { evaluate: special.choose, symbol: tex`\operatorname{C}`, logarithm: special.logChoose },
  gamma: {
    evaluate: special.gamma,
    symbol: tex`\Gamma`,
    term: GAMMA,
    logarithm: special.logGamma,
    slope: 'gamma(x) * digamma(x)',
  },
  logGamma: {
    evaluate: special.logGamma,
    symbol: tex`\ln\Gamma`,
    term: GAMMA,
    slope: 'digamma(x)',
  },
  digamma: {
    evaluate: special.digamma,
    symbol: tex`\psi`,
    slope: 'trigamma(x)',
    term: {
      tex: tex`\psi(a)`,
      meaning: tex`the digamma function, which is the slope of $\ln\Gamma(a)$`,
    },
  },
  trigamma: {
    evaluate: special.trigamma,
    symbol: tex`\psi_1`,
    term: {
      tex: tex`\psi_1(a)`,
      meaning: 'the trigamma function, which is the slope of the digamma',
    },
  },
  gammaCdf: {
    ...ofFamily(
      special.gammaCdf,
      tex`\Gamma`,
      'a;x',
      `the chance that ${UNIT_GAMMA} is at most $x$`,
    ),
    logarithm: special.logGammaCdf,
    slope: GAMMA_DENSITY,
    inverse: 'gammaQuantile(a, x)',
  },
  gammaSurvival: {
    ...ofFamily(
      special.gammaSurvival,
      tex`\bar\Gamma`,
      'a;x',
      `the chance that ${UNIT_GAMMA} exceeds $x$`,
    ),
    logarithm: special.logGammaSurvival,
    slope: `-${GAMMA_DENSITY}`,
    inverse: 'gammaUpperQuantile(a, x)',
  },
  gammaQuantile: ofFamily(
    special.gammaQuantile,
    tex`\Gamma^{-1}`,
    'a;p',
    `the $p$-quantile of ${UNIT_GAMMA}`,
  ),
  gammaUpperQuantile: ofFamily(
    special.gammaUpperQuantile,
    tex`\bar\Gamma^{-1}`,
    'a;q',
    `the value that ${UNIT_GAMMA} exceeds with chance $q$`,
  ),
  betaCdf: {
    ...ofFamily(special.betaCdf, tex`\beta`, 'a,b;x', `the chance that ${BETA} is at most $x$`),
    logarithm: special.logBetaCdf,
    slope: BETA_DENSITY,
    inverse: 'betaQuantile(a, b, x)',
  },
  betaSurvival: {
    ...ofFamily(
      special.betaSurvival,
      tex`\bar\beta`,
      'a,b;x',
      `the chance that ${BETA} exceeds $x$`,
    ),
    logarithm: special.logBetaSurvival,
    slope: `-${BETA_DENSITY}`,
    inverse: 'betaUpperQuantile(a, b, x)',
  },
  betaQuantile: ofFamily(
    special.betaQuantile,
    tex`\beta^{-1}`,
    'a,b;p',
    `the $p$-quantile of ${BETA}`,
  ),
  betaUpperQuantile: ofFamily(
    special.betaUpperQuantile,
    tex`\bar\beta^{-1}`,
    'a,b;q',
    `the value that ${BETA} exceeds with chance $q$`,
  ),
  studentSurvival: ofFamily(
    special.studentSurvival,
    'S_{t}',
    tex`\nu;x`,
    tex`the chance that Student’s $t$ with $\nu$ degrees of freedom exceeds $x$`,
  ),
  chiSquareSurvival: ofFamily(
    special.chiSquareSurvival,
    tex`S_{\chi^2}`,
    tex`\nu;x`,
    `the chance that ${CHI_SQUARE} exceeds $x$`,
  ),
  chiSquareQuantile: ofFamily(
    special.chiSquareQuantile,
    tex`F^{-1}_{\chi^2}`,
    tex`\nu;p`,
    `the $p$-quantile of ${CHI_SQUARE}`,
  ),
  normalCdf: {
    evaluate: special.normalCdf,
    symbol: tex`\Phi`,
    term: { tex: tex`\Phi`, meaning: 'the standard normal distribution function' },
    logarithm: special.logNormalCdf,
    slope: 'normalDensity(x)',
    inverse: 'normalQuantile(x)',
  },
  normalDensity: {
    evaluate: special.normalDensity,
    symbol: tex`\phi`,
    term: { tex: tex`\phi`, meaning: 'the standard normal density' },
    logarithm: special.logNormalDensity,
    slope: '-x * normalDensity(x)',
  },
  normalQuantile: {
    evaluate: special.normalQuantile,
    symbol: tex`\Phi^{-1}`,
    slope: '1 / normalDensity(normalQuantile(x))',
    inverse: 'normalCdf(x)',
    term: { tex: tex`\Phi^{-1}(p)`, meaning: 'the $p$-quantile of the standard normal' },
  },
} satisfies Record<string, MathFunction>;

export type FunctionName = keyof typeof definitions;

/** Every function that a formula may call. */
export const FUNCTIONS: Readonly<Record<FunctionName, MathFunction>> = definitions;

export const isFunctionName = (name: string): name is FunctionName =>
  Object.hasOwn(FUNCTIONS, name);
