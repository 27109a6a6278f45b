/** A distribution of claim counts as an input. */
import { COUNT_FAMILIES, letters } from '../../distributions';
import type { CountDistribution, CountFamily } from '../../distributions';
import { countTable } from '../../distributions/masses';
import { modifyingFactor, zeroModified } from '../../distributions/zero-modified';
import { number, variant, variants, type Variant } from '../../inputs';
import { algebra, pathOf, prose, refuse, symbolicTex, tex, Variable } from '../../working';
import type { List, Quantity, Work } from '../../working';
import { mapParameters, parameterField, subscripted, valuesInWords } from './parameters';
import type { Values } from './parameters';
import { probabilitiesField, requireDistribution } from './probabilities';

export interface FrequencyModel {
  readonly frequency: CountDistribution;
  /** Where it is one of the parametric families, with its probability at 0 if that was set. */
  readonly family?: CountFamily;
  readonly parameters?: Values;
  readonly p0?: Quantity;
  /** Where it is a table. */
  readonly probabilities?: List;
}

/** Writes the distribution into the working, and gives its formulas. */
export type FrequencyInput = (work: Work) => FrequencyModel;

const K = new Variable('k');

/** The tails of these are summed term by term, which takes about 40β terms. */
const LARGEST_SUMMED_BETA = 10_000;

export const probabilityTex = (family: CountFamily): string =>
  `p_k = ${symbolicTex(family.with(letters(family)).mass(K))}`;

export function checkCountParameters(
  family: CountFamily,
  { r, beta }: Partial<Values>,
  modified: boolean,
): void {
  if (r && (r.value === 0 || r.value <= (modified ? -1 : 0))) {
    const advice = modified
      ? 'more than −1, and not 0, where it becomes the logarithmic'
      : 'more than 0, unless the probability at 0 is set';
    refuse(pathOf(r), `The parameter r must be ${advice}.`);
  }
  const summed = family.id === 'logarithmic' || (r && r.value < 0);
  if (summed && beta && beta.value > LARGEST_SUMMED_BETA)
    refuse(pathOf(beta), 'For this family the limit on β is 10,000.');
}

/** Writes the factor by which the probabilities above 0 are scaled. */
export function modify(
  work: Work,
  base: CountDistribution,
  p0: Quantity,
  subscript = '',
): CountDistribution {
  const original = work.step(`unmodifiedZero${subscript}`, {
    title: 'Chance of no claims before it is modified',
    symbol: subscripted('p', subscript ? `${subscript},0` : '0'),
    is: base.mass(0),
  });
  const factor = work.step(`modifyingFactor${subscript}`, {
    title: 'Factor for the other probabilities',
    symbol: subscripted('c', subscript),
    why: 'They keep their proportions, and share what is left.',
    is: modifyingFactor(p0, original),
  });
  return zeroModified(base, p0, factor);
}

const parametric = (family: CountFamily) =>
  variant(
    {
      value: family.id,
      label: family.title,
      tex: probabilityTex(family),
      starter: mapParameters(family, (each) => each.starter),
    },
    (subscript) => ({
      ...mapParameters(family, (each) => parameterField(each, 'Parameter', subscript)),
      p0: number({
        label: 'Probability at 0',
        meaning: 'the modified chance of no claims',
        symbol: `p^M_{${subscript && `${subscript},`}0}`,
        atLeast: 0,
        below: 1,
        hint: '0 makes it zero-truncated.',
      }).optional(),
    }),
    ({ p0, ...parameters }, { path }, subscript): FrequencyInput => {
      checkCountParameters(family, parameters, p0 !== undefined);
      return (work) => {
        const base = family.with(parameters);
        const title = `The ${base.name} distribution${subscript && ` (${subscript})`}`;
        work.algebra(`frequency${subscript}`, {
          title,
          gist: 0,
          supports: [`input:${path}`],
          why: prose`With ${valuesInWords(Object.values(parameters))}.`,
          lines: [
            algebra`${subscripted('p', subscript ? `${subscript},k` : 'k')} = ${base.mass(K)}`,
          ],
        });
        return { frequency: p0 ? modify(work, base, p0, subscript) : base, family, parameters, p0 };
      };
    },
  );

const table = variant(
  {
    value: 'table',
    label: 'Table',
    tex: tex`P(N = k) = p_k`,
    starter: { probabilities: [0.6, 0.3, 0.1] },
  },
  () => ({
    probabilities: probabilitiesField(
      { title: 'Claims', letter: 'k', first: 0, counted: true },
      'Probabilities',
      'p_{#}',
      'Of 0, 1, 2… claims.',
    ),
  }),
  ({ probabilities }, { path }): FrequencyInput => {
    requireDistribution(probabilities);
    return (work) => {
      work.algebra('frequency', {
        title: 'A table of claim counts',
        why: 'The chance of $k$ claims is $p_k$.',
        gist: 0,
        lines: ['P(N = k) = p_k'],
        supports: [`input:${path}`],
      });
      return { frequency: countTable(probabilities), probabilities };
    };
  },
);

export const COUNT_VARIANTS: readonly Variant<FrequencyInput>[] = COUNT_FAMILIES.map(parametric);

export const frequencyField = variants('family', 'Family', [...COUNT_VARIANTS, table]).one({
  label: 'Frequency',
});
