/** A family's parameters as inputs. */
import { familyName, letters, SEVERITY_FAMILIES } from '../../distributions';
import type { Family, Parameter, Parametric } from '../../distributions';
import { choice, Field, group, number } from '../../inputs';
import type { Bounds } from '../../inputs/read-number';
import { listOf, maths, pathOf, prose, refuse, symbolicTex, Variable } from '../../working';
import type { Quantity, Sentence } from '../../working';

export type Values = Readonly<Record<string, Quantity>>;

const BOUNDS: Readonly<Record<NonNullable<Parameter['range']>, Bounds>> = {
  signed: {},
  location: {},
  'non-negative': { atLeast: 0 },
  probability: { above: 0, below: 1 },
  whole: { atLeast: 1, integer: true },
};

export const subscripted = (symbol: string, subscript: string): string =>
  subscript ? `${symbol}_{${subscript}}` : symbol;

export const parameterField = (
  { symbol, letter, range }: Parameter,
  prefix: 'Parameter' | 'Fixed',
  subscript = '',
) =>
  number({
    label: `${prefix} ${letter}`,
    symbol: subscripted(symbol, subscript),
    meaning: prefix === 'Fixed' ? 'a parameter that is held fixed' : '',
    ...(range ? BOUNDS[range] : { above: 0 }),
  });

export function mapParameters<Value>(
  family: Parametric,
  map: (parameter: Parameter, name: string) => Value,
): Record<string, Value> {
  return Object.fromEntries(
    Object.entries(family.parameters).map(([name, each]) => [name, map(each, name)]),
  );
}

export function checkOrder(family: Parametric, values: Partial<Values>): void {
  for (const [name, { letter, exceeds }] of Object.entries(family.parameters)) {
    const value = values[name];
    const floor = values[exceeds ?? ''];
    if (value && floor && value.value <= floor.value) {
      refuse(pathOf(value), `The parameter ${letter} must be more than ${exceeds}.`);
    }
  }
}

/** "α = 4 and θ = 900". */
export const valuesInWords = (values: readonly Quantity[]): Sentence =>
  listOf(values.map((value) => prose`${maths(value.table.identity.symbol)} = ${value}`));

export const densityTex = (family: Family): string =>
  `f(x) = ${symbolicTex(family.with(letters(family)).density(new Variable('x')))}`;

/** A choice of the family that is to be fitted. */
export function familyField<Chosen extends Parametric>(
  families: readonly Chosen[],
  formulaOf: (family: Chosen) => string,
): Field<Chosen> {
  const options = families.map((family) => ({
    value: family.id,
    label: family.title,
    tex: formulaOf(family),
  }));
  const { spec, read } = choice({ label: 'Family' }, options);
  return new Field({
    spec,
    read(raw, place) {
      const chosen = read(raw, place);
      return families.find(({ id }) => id === chosen) ?? refuse(place.path, 'Choose a family.');
    },
  });
}

export const severityFamilyField = familyField(SEVERITY_FAMILIES, densityTex);

/** The parameters of the family that the input `family` names, any of which may be given. */
export function fixedField(families: readonly Parametric[]): Field<Values> {
  const familyFor = (id: unknown) => families.find((family) => family.id === id);
  const all = families.flatMap((family) => Object.entries(family.parameters));
  const fieldsOf = (entries: typeof all) => {
    const fields = entries.map(([name, parameter]) => {
      const having = families.filter((family) => name in family.parameters).map(({ id }) => id);
      return [
        name,
        parameterField(parameter, 'Fixed').optional().shown().when('family', having),
      ] as const;
    });
    // The scale comes last, as it does in every family.
    return Object.fromEntries(
      fields.toSorted(([a], [b]) => Number(a === 'theta') - Number(b === 'theta')),
    );
  };
  const about = { label: 'Fixed parameters', hint: 'Leave a parameter blank to estimate it.' };
  return new Field({
    spec: group(about, fieldsOf(all)).optional().spec,
    read(raw, place) {
      const family = familyFor(place.root.family);
      if (!family) return {};
      // The chosen family's own bounds replace those of others that share a name.
      const given = group(about, fieldsOf([...all, ...Object.entries(family.parameters)])).read(
        raw,
        place,
      );
      const entries = Object.entries(given).flatMap(([name, value]) =>
        value ? [[name, value] as const] : [],
      );
      const [name, value] = entries.find(([each]) => !(each in family.parameters)) ?? [];
      if (value) {
        const letter = all.find(([each]) => each === name)?.[1].letter;
        refuse(
          pathOf(value),
          `The ${familyName(family)} has no parameter ${letter}. Clear it, or choose another family.`,
        );
      }
      checkOrder(family, given);
      return Object.fromEntries(entries);
    },
  });
}
