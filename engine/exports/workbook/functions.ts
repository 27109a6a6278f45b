/** Each of the engine's functions in a spreadsheet's terms. */
import type { FunctionName } from '../../expression/functions';

interface Operands {
  readonly texts: readonly string[];
  /** The same, in brackets wherever they are not single items. */
  readonly enclosed: readonly string[];
  readonly whole: () => boolean;
}

type Spelling = (operands: Operands) => string;

const named =
  (name: string, ...more: string[]): Spelling =>
  ({ texts }) =>
    `${name}(${[...texts, ...more].join(',')})`;

// Functions newer than Excel 2007 are stored with the prefix _xlfn (MS-XLSX 2.2.2).
const gammaCdf: Spelling = ({ texts: [a, x] }) => `_xlfn.GAMMA.DIST(${x},${a},1,TRUE)`;

export const SPELLINGS: Readonly<Record<FunctionName, Spelling>> = {
  abs: named('ABS'),
  exp: named('EXP'),
  ln: named('LN'),
  max: named('MAX'),
  min: named('MIN'),
  sqrt: named('SQRT'),
  floor: named('INT'),
  ceil: ({ enclosed: [x] }) => `(-INT(-${x}))`,
  gamma: named('_xlfn.GAMMA'),
  logGamma: named('GAMMALN'),
  factorial: named('FACT'),
  // There is no digamma, so it is the slope of ln Γ, good to about nine figures.
  digamma: ({ enclosed: [x] }) => `((GAMMALN(${x}*1.00001)-GAMMALN(${x}*0.99999))/(${x}*0.00002))`,
  trigamma: ({ enclosed: [x] }) =>
    `((GAMMALN(${x}*1.001)-2*GAMMALN(${x})+GAMMALN(${x}*0.999))/(${x}*0.001)^2)`,
  // COMBIN would cut a fraction off.
  choose: ({ texts, enclosed: [n, k], whole }) =>
    whole()
      ? `COMBIN(${texts.join(',')})`
      : `(_xlfn.GAMMA(${n}+1)/_xlfn.GAMMA(${k}+1)/_xlfn.GAMMA(${n}-${k}+1))`,
  gammaCdf,
  gammaSurvival: (operands) => `(1-${gammaCdf(operands)})`,
  gammaQuantile: ({ texts: [a, p] }) => `_xlfn.GAMMA.INV(${p},${a},1)`,
  gammaUpperQuantile: ({ enclosed: [a, p] }) => `_xlfn.GAMMA.INV(1-${p},${a},1)`,
  betaCdf: ({ texts: [a, b, x] }) => `_xlfn.BETA.DIST(${x},${a},${b},TRUE)`,
  betaSurvival: ({ enclosed: [a, b, x] }) => `_xlfn.BETA.DIST(1-${x},${b},${a},TRUE)`,
  betaQuantile: ({ texts: [a, b, p] }) => `_xlfn.BETA.INV(${p},${a},${b})`,
  betaUpperQuantile: ({ texts: [a, b, p] }) => `(1-_xlfn.BETA.INV(${p},${b},${a}))`,
  studentSurvival: ({ enclosed: [degrees, t] }) => `_xlfn.T.DIST(-${t},${degrees},TRUE)`,
  normalCdf: named('_xlfn.NORM.S.DIST', 'TRUE'),
  normalDensity: named('_xlfn.NORM.S.DIST', 'FALSE'),
  normalQuantile: named('_xlfn.NORM.S.INV'),
  chiSquareSurvival: ({ texts: [degrees, x] }) => `_xlfn.CHISQ.DIST.RT(${x},${degrees})`,
  chiSquareQuantile: ({ texts: [degrees, p] }) => `_xlfn.CHISQ.INV(${p},${degrees})`,
};

/** Those that act on each cell of a range inside SUMPRODUCT. */
export const ELEMENTWISE: ReadonlySet<FunctionName> = new Set([
  'abs',
  'exp',
  'ln',
  'sqrt',
  'logGamma',
]);
