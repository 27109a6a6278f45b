import * as special from '../numerics/special';

export interface MathFunction {
  readonly evaluate: (...operands: number[]) => number;
  /** TeX for the name. Roots, exponentials and bars have forms of their own in the printer. */
  readonly symbol: string;
  /** The last operand is set off from the parameters by a semicolon, as in Γ(α; x). */
  readonly parametrised?: boolean;
  /** The logarithm of its size, for a function that can leave the range of a double. */
  readonly logarithm?: (...operands: number[]) => number;
}

const definitions = {
  abs: { evaluate: Math.abs, symbol: '\\operatorname{abs}' },
  exp: { evaluate: Math.exp, symbol: '\\exp', logarithm: (x) => x },
  ln: { evaluate: Math.log, symbol: '\\ln' },
  max: { evaluate: Math.max, symbol: '\\max' },
  min: { evaluate: Math.min, symbol: '\\min' },
  sqrt: { evaluate: Math.sqrt, symbol: '\\operatorname{sqrt}' },
  gamma: { evaluate: special.gamma, symbol: '\\Gamma', logarithm: special.logGamma },
  factorial: { evaluate: special.factorial, symbol: '!', logarithm: special.logFactorial },
  digamma: { evaluate: special.digamma, symbol: '\\psi' },
  floor: { evaluate: Math.floor, symbol: '\\operatorname{floor}' },
  logGamma: { evaluate: special.logGamma, symbol: '\\ln\\Gamma' },
  gammaCdf: { evaluate: special.gammaCdf, symbol: '\\Gamma', parametrised: true },
  gammaSurvival: { evaluate: special.gammaSurvival, symbol: '\\bar\\Gamma', parametrised: true },
  gammaQuantile: { evaluate: special.gammaQuantile, symbol: '\\Gamma^{-1}', parametrised: true },
  gammaUpperQuantile: {
    evaluate: special.gammaUpperQuantile,
    symbol: '\\bar\\Gamma^{-1}',
    parametrised: true,
  },
  betaQuantile: { evaluate: special.betaQuantile, symbol: '\\beta^{-1}', parametrised: true },
  betaUpperQuantile: {
    evaluate: special.betaUpperQuantile,
    symbol: '\\bar\\beta^{-1}',
    parametrised: true,
  },
  betaSurvival: { evaluate: special.betaSurvival, symbol: '\\bar\\beta', parametrised: true },
  betaCdf: { evaluate: special.betaCdf, symbol: '\\beta', parametrised: true },
  choose: { evaluate: special.choose, symbol: '\\operatorname{C}', logarithm: special.logChoose },
  studentSurvival: { evaluate: special.studentSurvival, symbol: 'S_{t}', parametrised: true },
  normalCdf: { evaluate: special.normalCdf, symbol: '\\Phi', logarithm: special.logNormalCdf },
  normalDensity: { evaluate: special.normalDensity, symbol: '\\phi' },
  normalQuantile: { evaluate: special.normalQuantile, symbol: '\\Phi^{-1}' },
  chiSquareSurvival: {
    evaluate: special.chiSquareSurvival,
    symbol: 'S_{\\chi^2}',
    parametrised: true,
  },
  chiSquareQuantile: {
    evaluate: special.chiSquareQuantile,
    symbol: 'F^{-1}_{\\chi^2}',
    parametrised: true,
  },
} satisfies Record<string, MathFunction>;

export type FunctionName = keyof typeof definitions;

/** Every function that a formula may call. */
export const FUNCTIONS: Readonly<Record<FunctionName, MathFunction>> = definitions;

export const isFunctionName = (name: string): name is FunctionName =>
  Object.hasOwn(FUNCTIONS, name);
