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
  if (basis === 'accident') {
    const cut = cornerCut(offset, term);
    if (!cut) return Number(s > 0);
    return cut.corner === 'early' ? cut.area(cut.side) : formula`1 - ${cut.area(cut.side)}`;
  }
  if (s <= 0 || s >= 1) return Number(s > 0);
  return basis === 'policy' ? offset : formula`1 - (1 - ${offset})^2`;
}

/**
 * The triangle that a change's slanting line cuts from a year's square: at its early corner for a
 * change before the year, and at its late one for a change within it. Undefined if the line misses.
 */
export function cornerCut(offset: Operand, term: Operand) {
  const s = evaluate(offset);
  const length = evaluate(term);
  if (s <= -length || s >= 1) return undefined;
  const isEarly = s <= 0;
  return {
    corner: isEarly ? ('early' as const) : ('late' as const),
    side: isEarly ? formula`${offset} + ${term}` : formula`1 - ${offset}`,
    /** Less a smaller triangle, where it overshoots the square. */
    area(side: Operand): Operand {
      const overshoot = formula`${side} - ${isEarly ? 1 : term}`;
      const doubled =
        evaluate(overshoot) > 0 ? formula`${side}^2 - ${overshoot}^2` : formula`${side}^2`;
      return length === 1 ? formula`${doubled} / 2` : formula`${doubled} / (2 * ${term})`;
    },
  };
}
