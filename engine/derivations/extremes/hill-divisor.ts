/** Books differ on whether the threshold itself counts among the claims in the tail. */
import { choice } from '../../inputs';
import { formula, type Expression, type Operand } from '../../working';

export const divisorField = choice({ label: 'Divisor' }, [
  { value: 'n-j+1', label: 'n − j + 1' },
  { value: 'n-j', label: 'n − j' },
]).withDefault('n-j+1');

export const claimsInTail = (divisor: 'n-j+1' | 'n-j', n: Operand, j: Operand): Expression =>
  divisor === 'n-j' ? formula`${n} - ${j}` : formula`${n} - ${j} + 1`;
