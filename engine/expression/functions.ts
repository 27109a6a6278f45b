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
const CHI_SQUARE = tex`a chi-square variable with $\nu$ degrees of freedom`;

const definitions = {
  abs: { evaluate: Math.abs, symbol: tex`\operatorname{abs}` },
  exp: { evaluate: Math.exp, symbol: tex`\exp`, logarithm: (x) => x },
  ln: { evaluate: Math.log, symbol: tex`\ln` },
  max: { evaluate: Math.max, symbol: tex`\max` },
  min: { evaluate: Math.min, symbol: tex`\min` },
  sqrt: { evaluate: Math.sqrt, symbol: tex`\operatorname{sqrt}` },
  floor: { evaluate: Math.floor, symbol: tex`\operatorname{floor}` },
  factorial: { evaluate: special.factorial, symbol: '!', logarithm: special.logFactorial },
  choose: { evaluate: special.choose, symbol: tex`\operatorname{C}`, logarithm: special.logChoose },
  gamma: { evaluate: special.gamma, symbol: tex`\Gamma`, term: GAMMA, logarithm: special.logGamma },
  logGamma: { evaluate: special.logGamma, symbol: tex`\ln\Gamma`, term: GAMMA },
  digamma: {
    evaluate: special.digamma,
    symbol: tex`\psi`,
    term: {
      tex: tex`\psi(a)`,
      meaning: tex`the digamma function, which is the slope of $\ln\Gamma(a)$`,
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
  },
  gammaSurvival: {
    ...ofFamily(
      special.gammaSurvival,
      tex`\bar\Gamma`,
      'a;x',
      `the chance that ${UNIT_GAMMA} exceeds $x$`,
    ),
    logarithm: special.logGammaSurvival,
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
  },
  betaSurvival: {
    ...ofFamily(
      special.betaSurvival,
      tex`\bar\beta`,
      'a,b;x',
      `the chance that ${BETA} exceeds $x$`,
    ),
    logarithm: special.logBetaSurvival,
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
  },
  normalDensity: {
    evaluate: special.normalDensity,
    symbol: tex`\phi`,
    term: { tex: tex`\phi`, meaning: 'the standard normal density' },
    logarithm: special.logNormalDensity,
  },
  normalQuantile: {
    evaluate: special.normalQuantile,
    symbol: tex`\Phi^{-1}`,
    term: { tex: tex`\Phi^{-1}(p)`, meaning: 'the $p$-quantile of the standard normal' },
  },
} satisfies Record<string, MathFunction>;

export type FunctionName = keyof typeof definitions;

/** Every function that a formula may call. */
export const FUNCTIONS: Readonly<Record<FunctionName, MathFunction>> = definitions;

export const isFunctionName = (name: string): name is FunctionName =>
  Object.hasOwn(FUNCTIONS, name);
