/** The year that experience was measured over, or that new rates will cover. */
import { choice, group, number, type Field } from '../../inputs';
import { evaluate, formula, type Operand, type Quantity } from '../../working';

export type Basis = 'accident' | 'policy' | 'new-business';

export interface Period {
  readonly basis: Basis;
  readonly year: Quantity;
}

export const BASIS_NAMES: Readonly<Record<Basis, string>> = {
  accident: 'accident year',
  policy: 'policy year',
  'new-business': 'first year of business',
};

export function periodField(label: string, symbol: string, usual: Basis): Field<Period> {
  const basis = choice({ label: 'Basis' }, [
    { value: 'accident', label: 'Accident year' },
    { value: 'policy', label: 'Policy year' },
    { value: 'new-business', label: 'First year of a new line' },
  ]);
  return group(
    { label },
    {
      basis: basis.withDefault(usual).shown(),
      year: number({
        label: 'Year',
        symbol,
        meaning: `start of the ${label.toLowerCase()}`,
        years: true,
      }),
    },
  );
}

/**
 * The share of a period's premium that comes from policies written before a time, given in years
 * from the period's start. Policies are written evenly, and last a year unless a term is given.
 */
export function shareWrittenBefore(basis: Basis, offset: Operand, term: Operand = 1): Operand {
  const s = evaluate(offset);
  const length = evaluate(term);
  if (s <= (basis === 'accident' ? -length : 0)) return 0;
  if (s >= 1) return 1;
  if (basis === 'policy') return offset;
  if (basis === 'new-business') return formula`1 - (1 - ${offset})^2`;

  // The line of policies written at that time cuts a triangle off the year's square, less a
  // smaller one where the triangle overshoots the square.
  const cutOff = (side: Operand, overshoot: Operand) => {
    const doubled =
      evaluate(overshoot) > 0 ? formula`${side}^2 - ${overshoot}^2` : formula`${side}^2`;
    return length === 1 ? formula`${doubled} / 2` : formula`${doubled} / (2 * ${term})`;
  };
  if (s <= 0) return cutOff(formula`${offset} + ${term}`, formula`${offset} + ${term} - 1`);
  return formula`1 - ${cutOff(formula`1 - ${offset}`, formula`1 - ${offset} - ${term}`)}`;
}
