import type { Distribution, Family, Parametric } from '../../distributions';
import { formula, listOf, maths, prose, tex } from '../../working';
import type { Expression, Operand, Quantity, Sentence } from '../../working';
import type { Observations } from './observations';

export type Estimates = Readonly<Record<string, Quantity>>;

/** A family with numbers for all its parameters. */
export interface Estimated<Kind extends Parametric = Parametric> {
  readonly family: Kind;
  readonly parameters: Estimates;
  /** The parameters that were estimated. */
  readonly free: readonly string[];
}

export interface Model extends Estimated<Family> {
  readonly severity: Distribution;
}

export interface Fitted extends Model {
  readonly data: Observations;
  /** The fitted chance of exceeding the lowest deductible, if every claim has one. */
  readonly reported?: Quantity;
}

export const freeParameters = (family: Parametric, fixed: Estimates): string[] =>
  Object.keys(family.parameters).filter((name) => !(name in fixed));

export const symbolIn = (family: Parametric, name: string): string =>
  family.parameters[name]?.symbol ?? name;

export const aboutEstimate = (family: Parametric, name: string) => ({
  title: `Estimate of ${family.parameters[name]?.letter ?? name}`,
  symbol: symbolIn(family, name).replace(/^[^_^]+/, (letter) => tex`\hat{${letter}}`),
});

export const derivativeIn = (family: Parametric, name: string): string =>
  tex`\frac{\partial\ell}{\partial ${symbolIn(family, name)}}`;

/** "α̂ = 2 and θ = 1,000", in the family's own order. */
export const estimatesInWords = ({ family, parameters, free }: Estimated): Sentence =>
  listOf(
    Object.keys(family.parameters).map((name) => {
      const symbol = free.includes(name)
        ? aboutEstimate(family, name).symbol
        : symbolIn(family, name);
      return prose`${maths(symbol)} = ${parameters[name]}`;
    }),
  );

/** F*: the fitted distribution function of a loss, given that it was reported. */
export function reportedCdf({ severity, reported }: Fitted, x: Operand): Expression {
  return reported ? formula`1 - ${severity.survival(x)} / ${reported}` : severity.cdf(x);
}

export function reportedSurvival({ severity, reported }: Fitted, x: Operand): Expression {
  return reported ? formula`${severity.survival(x)} / ${reported}` : severity.survival(x);
}
