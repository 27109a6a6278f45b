import { formula, type Expression, type Operand } from '../../../working';

export const squareRootRule = (claims: Operand, standard: Operand): Expression =>
  formula`min(1, sqrt(${claims} / ${standard}))`;
