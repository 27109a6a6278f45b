/** The growth curves of Clark (2003), "LDF Curve-Fitting and Stochastic Reserving". */
import { derivative } from '../../algebra/derivative';
import { substituted } from '../../algebra/substitute';
import { choice, number } from '../../inputs';
import { formula, symbolicTex, tex, Variable, type Expression, type Operand } from '../../working';

export interface Shape {
  readonly theta: Operand;
  /** The exponential curve has none. */
  readonly omega?: Operand;
}

export type ShapeName = keyof Shape;

type Formula = (x: Operand, theta: Operand, omega: Operand) => Expression;

interface Curve {
  readonly title: string;
  /** G: the share of the ultimate paid by x months from the average accident date. */
  readonly growth: Formula;
  readonly parameters: readonly ShapeName[];
}

export type CurveName = 'loglogistic' | 'weibull' | 'exponential';

export const CURVES: Readonly<Record<CurveName, Curve>> = {
  loglogistic: {
    title: 'Loglogistic',
    parameters: ['theta', 'omega'],
    growth: (x, theta, omega) => formula`1 / (1 + (${theta} / ${x})^${omega})`,
  },
  weibull: {
    title: 'Weibull',
    parameters: ['theta', 'omega'],
    growth: (x, theta, omega) => formula`1 - exp(-(${x} / ${theta})^${omega})`,
  },
  exponential: {
    title: 'Exponential',
    parameters: ['theta'],
    growth: (x, theta) => formula`1 - exp(-${x} / ${theta})`,
  },
};

export const growthAt = (curve: CurveName, x: Operand, { theta, omega = 1 }: Shape): Expression =>
  CURVES[curve].growth(x, theta, omega);

const X = new Variable('x');
const LETTERS = { theta: new Variable(tex`\theta`), omega: new Variable(tex`\omega`) };

const derivatives = new Map<string, Expression>();

function derivativeInLetters(curve: CurveName, by: readonly ShapeName[]): Expression {
  const [outer, ...inner] = by;
  if (!outer) return growthAt(curve, X, LETTERS);
  const key = [curve, ...by].join();
  const slope =
    derivatives.get(key) ?? derivative(derivativeInLetters(curve, inner), LETTERS[outer]);
  if (!slope) throw new Error(`The ${curve} curve has no derivative`);
  derivatives.set(key, slope);
  return slope;
}

/** G differentiated in each of the parameters named. */
export function growthSlope(
  curve: CurveName,
  by: readonly ShapeName[],
  x: Operand,
  { theta, omega = 1 }: Shape,
): Expression {
  const atX = substituted(derivativeInLetters(curve, by), X, x);
  return substituted(substituted(atX, LETTERS.theta, theta), LETTERS.omega, omega);
}

export const growthTex = (curve: CurveName): string =>
  `G(x) = ${symbolicTex(growthAt(curve, X, LETTERS))}`;

export const curveField = choice(
  { label: 'Growth curve' },
  (['loglogistic', 'weibull', 'exponential'] as const).map((value) => ({
    value,
    label: CURVES[value].title,
    tex: growthTex(value),
  })),
);

export const maxAgeField = number({
  label: 'Cut-off age',
  symbol: 'T',
  above: 6,
  mayBeInfinite: true,
  hint: 'In months. Nothing is paid after it.',
}).optional();

/** An accident year's claims happen, on average, this many months into it. */
export const HALF_YEAR = 6;
