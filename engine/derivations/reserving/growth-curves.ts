/** The growth curves of Clark (2003), "LDF Curve-Fitting and Stochastic Reserving". */
import { choice, number } from '../../inputs';
import { formula, symbolicTex, tex, Variable, type Expression, type Operand } from '../../working';

export interface Shape {
  readonly theta: Operand;
  /** The exponential curve has none. */
  readonly omega?: Operand;
}

type Formula = (x: Operand, theta: Operand, omega: Operand) => Expression;

interface Curve {
  readonly title: string;
  /** G: the share of the ultimate paid by x months from the average accident date. */
  readonly growth: Formula;
  readonly byTheta: Formula;
  readonly byOmega?: Formula;
}

export type CurveName = 'loglogistic' | 'weibull' | 'exponential';

export const CURVES: Readonly<Record<CurveName, Curve>> = {
  loglogistic: {
    title: 'Loglogistic',
    growth: (x, theta, omega) => formula`1 / (1 + (${theta} / ${x})^${omega})`,
    byTheta: (x, theta, omega) =>
      formula`-${omega} * (${theta} / ${x})^${omega} / (${theta} * (1 + (${theta} / ${x})^${omega})^2)`,
    byOmega: (x, theta, omega) =>
      formula`(${theta} / ${x})^${omega} * ln(${x} / ${theta}) / (1 + (${theta} / ${x})^${omega})^2`,
  },
  weibull: {
    title: 'Weibull',
    growth: (x, theta, omega) => formula`1 - exp(-(${x} / ${theta})^${omega})`,
    byTheta: (x, theta, omega) =>
      formula`-${omega} / ${theta} * (${x} / ${theta})^${omega} * exp(-(${x} / ${theta})^${omega})`,
    byOmega: (x, theta, omega) =>
      formula`(${x} / ${theta})^${omega} * ln(${x} / ${theta}) * exp(-(${x} / ${theta})^${omega})`,
  },
  exponential: {
    title: 'Exponential',
    growth: (x, theta) => formula`1 - exp(-${x} / ${theta})`,
    byTheta: (x, theta) => formula`-${x} / ${theta}^2 * exp(-${x} / ${theta})`,
  },
};

export const growthAt = (curve: CurveName, x: Operand, { theta, omega = 1 }: Shape): Expression =>
  CURVES[curve].growth(x, theta, omega);

const LETTERS = { theta: new Variable(tex`\theta`), omega: new Variable(tex`\omega`) };

export const growthTex = (curve: CurveName): string =>
  `G(x) = ${symbolicTex(growthAt(curve, new Variable('x'), LETTERS))}`;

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
