import { evaluate, Variable, type Operand } from '../working';
import { Distribution, type Formulas, type Trend } from './distribution';
import type { Fitting } from './fitting';

export interface Parameter {
  readonly symbol: string;
  /** The symbol as plain text. */
  readonly letter: string;
  /** What a form shows when its family is first chosen. */
  readonly starter: number;
  /** By default it is positive. A location is signed, and is an amount of money. */
  readonly range?: 'signed' | 'location' | 'non-negative' | 'probability' | 'whole';
  /** Another parameter that it must exceed. */
  readonly exceeds?: string;
}

export type ParameterValues<Name extends string = string> = Readonly<Record<Name, Operand>>;

/** Parametrised as in Klugman, Panjer and Willmot's Loss Models. */
export interface Parametric<Name extends string = string> {
  readonly id: string;
  readonly title: string;
  readonly parameters: Readonly<Record<Name, Parameter>>;
}

export interface Family<Name extends string = string> extends Parametric<Name> {
  /** TeX for where the density is positive. By default, x > 0. */
  readonly range?: string;
  /** The density can be finite and positive at 0. */
  readonly allowsZero?: boolean;
  readonly fitting: Fitting<Name>;
  with(parameters: ParameterValues<Name>): Distribution;
}

/** A family's name inside a sentence, where only a person's name keeps its capital. */
export const familyName = ({ title }: Pick<Parametric, 'title'>): string =>
  /^(Weibull|Pareto|Burr|Poisson)/.test(title)
    ? title
    : title.charAt(0).toLowerCase() + title.slice(1);

export function defineFamily<Name extends string>(
  about: Omit<Family<Name>, 'with' | 'fitting'>,
  formulas: (parameters: ParameterValues<Name>) => Formulas,
  fitting: Fitting<NoInfer<Name>>,
): Family<Name> {
  return {
    ...about,
    fitting,
    with: (parameters) => new Distribution(familyName(about), formulas(parameters)),
  };
}

/** Whether θ is a scale, so that every quantile and the mean are proportional to it. */
export const scalesByTheta = ({ parameters, fitting }: Family): boolean =>
  'theta' in parameters && !fitting.unscaled;

/** A family's parameters as letters, for its formulas in general form. */
export function letters(family: Parametric): Record<string, Variable> {
  const entries = Object.entries(family.parameters);
  return Object.fromEntries(entries.map(([name, { symbol }]) => [name, new Variable(symbol)]));
}

export const ALPHA: Parameter = { symbol: '\\alpha', letter: 'α', starter: 3 };
export const BETA: Parameter = { symbol: '\\beta', letter: 'β', starter: 1 };
export const GAMMA: Parameter = { symbol: '\\gamma', letter: 'γ', starter: 3 };
export const MU: Parameter = { symbol: '\\mu', letter: 'μ', starter: 1000 };
export const SIGMA: Parameter = { symbol: '\\sigma', letter: 'σ', starter: 1 };
export const TAU: Parameter = { symbol: '\\tau', letter: 'τ', starter: 3 };
export const THETA: Parameter = { symbol: '\\theta', letter: 'θ', starter: 1000 };

/** For a hazard that falls throughout up to a shape of 1, and beyond it first rises. */
export const humpedAboveOne = (shape: Operand): Trend =>
  evaluate(shape) > 1 ? 'not-monotone' : 'decreasing';

/** For a hazard that rises with a shape above 1, and falls with one below. */
export function risingAboveOne(shape: Operand): Trend {
  const value = evaluate(shape);
  if (value === 1) return 'constant';
  return value > 1 ? 'increasing' : 'decreasing';
}
