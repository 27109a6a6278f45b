/** What the Pareto shares with its near relations. */
import { formula, type Operand } from '../../working';

/** The shares of a generalized Pareto's k-th moment below and above u. */
export const betaShares = (a: Operand, b: Operand, u: Operand, theta: Operand) =>
  [
    formula`betaCdf(${a}, ${b}, 1 / (1 + ${theta} / ${u}))`,
    formula`betaCdf(${b}, ${a}, 1 / (1 + ${u} / ${theta}))`,
  ] as const;
