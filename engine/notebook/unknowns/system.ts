/** Equations in some unknowns. */
import type { Expression } from '../../working';
import type { Hull } from '../model/variable';

export interface Unknown {
  readonly name: string;
  readonly symbol: string;
  readonly hull: Hull;
}

export interface Equation {
  readonly left: Expression;
  readonly right: Expression;
}

export interface System {
  readonly unknowns: readonly Unknown[];
  /** Its equations, with these in place of the unknowns. It throws where they are out of bounds. */
  readonly build: (values: readonly Expression[]) => readonly Equation[];
  /** Sizes that occur in the problem, near which a root may lie. */
  readonly sizes: readonly number[];
  /** Its equations set the slopes of a log-likelihood to 0, and have been shown. */
  readonly isLikelihood?: boolean;
  /** It is known that algebra will not solve it. */
  readonly isNumerical?: boolean;
}

/** From −1 to 1, and 0 where the sides agree. */
export function mismatch(left: number, right: number): number {
  if (left === right) return Number.isFinite(left) ? 0 : NaN;
  if (Math.abs(left - right) === Infinity) return Math.sign(left - right);
  return (left - right) / (Math.abs(left) + Math.abs(right) + Number(left === 0 || right === 0));
}
