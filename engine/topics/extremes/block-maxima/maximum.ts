/** The distribution of a block’s largest claim. */
import type { Distribution } from '../../../distributions';
import { formula, type Expression, type Operand } from '../../../working';
import type { Attraction } from './normalising';

export const exactCdf = (severity: Distribution, n: Operand, amount: Operand): Expression =>
  formula`(1 - ${severity.survival(amount)})^${n}`;

export const limitingCdf = ({ rate }: Attraction, x: Operand): Expression =>
  formula`exp(-${rate(x)})`;
