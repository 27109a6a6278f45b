/** What the exponential, gamma and Weibull share with their inverses. */
import { formula, type Operand } from '../../working';
import { expansion, powerTail } from '../tail';

export const reciprocal = (x: Operand) => formula`1 / ${x}`;

export const exponentialTail = (rate: Operand) => expansion(0, [rate, 1]);

export const gammaTail = (alpha: Operand, rate: Operand) =>
  expansion(
    formula`(${alpha} - 1) * ln(${rate}) - logGamma(${alpha})`,
    [rate, 1],
    [formula`1 - ${alpha}`, 0, 1],
  );

export const inverseGammaTail = (alpha: Operand, scale: Operand) =>
  powerTail(alpha, scale, formula`1 / gamma(${alpha} + 1)`);
