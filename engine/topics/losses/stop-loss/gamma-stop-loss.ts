/** A sum of gamma claims is itself gamma, so a stop-loss on them needs no grid. */
import type { Values } from '../../../derivations/models/parameters';
import type { CountDistribution } from '../../../distributions';
import { countQuantile } from '../../../distributions/count-tails';
import { gamma } from '../../../distributions/families/gamma';
import { evaluate, formula, sum, tex, times } from '../../../working';
import type { Operand, Quantity, Work } from '../../../working';

export interface Cover<Amount extends Operand = Quantity> {
  readonly retention: Amount;
  /** Where the cover runs out. */
  readonly top?: Amount;
}

const MOST_TERMS = 20_000;
const NEGLIGIBLE = 1e-14;

const sumOf = ({ alpha, theta }: Values, n: Operand) =>
  gamma.with({ alpha: times(n, alpha), theta: theta ?? NaN });

function paidOn(claims: Values, n: number, { retention, top }: Cover<Operand>): Operand {
  const over = (amount: Operand) => sumOf(claims, n).excessMoment(1, amount);
  return top ? formula`${over(retention)} - ${over(top)}` : over(retention);
}

const usualCounts = (frequency: CountDistribution): [first: number, last: number] => [
  Math.max(1, countQuantile(frequency, NEGLIGIBLE)),
  countQuantile(frequency, 1 - 1e-9),
];

/** Whether few enough counts are likely for each to be taken in turn. */
export function isSummable(frequency: CountDistribution): boolean {
  const [first, last] = usualCounts(frequency);
  return last - first < MOST_TERMS;
}

/** The counts that contribute, with what each does. */
export function contributions(
  frequency: CountDistribution,
  claims: Values,
  cover: Cover<Operand>,
): { first: number; terms: number[] } {
  const [first, usual] = usualCounts(frequency);
  const terms: number[] = [];
  let total = 0;
  for (let n = first; n <= (frequency.most ?? Infinity) && terms.length < 2 * MOST_TERMS; n++) {
    const chance = evaluate(frequency.mass(n));
    const term = chance * evaluate(paidOn(claims, n, cover));
    if (n > usual && frequency.most === undefined && (term < NEGLIGIBLE * total || chance === 0))
      break;
    terms.push(term);
    total += term;
  }
  return { first, terms };
}

export function gammaStopLoss(
  work: Work,
  frequency: CountDistribution,
  claims: Values,
  cover: Cover,
): Quantity {
  const shape = claims.alpha ? tex`n\alpha` : 'n';
  work.algebra('gammaSum', {
    title: 'Given the number of claims',
    why: tex`The sum of $n$ claims is gamma with shape $${shape}$, and $x$ times its density is a multiple of the gamma density with the next shape. $\bar\Gamma$ is the upper incomplete gamma ratio.`,
    lines: [
      tex`E[(S-d)_+ \mid n] = \int_d^\infty (x - d)\,f_n(x)\,dx`,
      tex`= ${shape}\,\theta\,\bar\Gamma(${shape} + 1;\ d/\theta) - d\,\bar\Gamma(${shape};\ d/\theta)`,
    ],
  });
  const { first, terms } = contributions(frequency, claims, cover);
  const axis = { title: 'Claims', letter: 'n', first, count: Math.max(1, terms.length) };
  const why =
    frequency.most === undefined ? 'Other counts add too little to change any digit.' : undefined;
  const chances = work.list('countProbabilities', axis, {
    title: 'Chance of each count',
    column: 'Probability',
    symbol: 'p_{#}',
    why,
    is: (n) => frequency.mass(n),
  });
  const paid = work.list('paidGivenCount', axis, {
    title: 'Expected payment for that count',
    column: 'Payment',
    symbol: tex`\pi_{#}`,
    is: (n) => paidOn(claims, n, cover),
    mistake: {
      message: 'The retention has been applied to each claim. It applies to their total.',
      is: ({ i: n }) => formula`${n} * ${paidOn(claims, 1, cover)}`,
    },
  });
  return work.step('premium', {
    ...PREMIUM,
    is: sum(axis, (n) => formula`${chances.at(n)} * ${paid.at(n)}`),
  });
}

export const PREMIUM = { title: 'Net stop-loss premium', symbol: tex`\pi`, mayBeInfinite: true };
