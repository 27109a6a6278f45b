/** What every kind of severity input gives, and how it enters the working. */
import type { Distribution, Family } from '../../distributions';
import type { Masses } from '../../distributions/masses';
import { algebra, Variable, type AlgebraLine, type Prose, type Work } from '../../working';
import { subscripted, type Values } from './parameters';

export interface SeverityModel {
  readonly severity: Distribution;
  /** Where it is one of the parametric families. */
  readonly family?: Family;
  readonly parameters?: Values;
  /** Where it is a table. */
  readonly masses?: Masses;
}

/** Writes the distribution into the working, and gives its formulas. */
export type SeverityInput = (work: Work) => SeverityModel;

export const X = new Variable('x');

export function stateSeverity(
  work: Work,
  { path, subscript }: { readonly path: string; readonly subscript: string },
  title: string,
  why: Prose,
  lines: readonly AlgebraLine[],
  gist?: number,
): void {
  work.algebra(`severity${subscript}`, {
    title: subscript ? `${title} (${subscript})` : title,
    why,
    lines,
    gist,
    supports: [`input:${path}`],
  });
}

export const curvesOf = (severity: Distribution, subscript: string): AlgebraLine[] => [
  algebra`${subscripted('f', subscript)}(x) = ${severity.density(X)}`,
  algebra`${subscripted('S', subscript)}(x) = ${severity.survival(X)}`,
];
