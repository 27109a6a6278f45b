/** The number of losses that lead to a payment. */
import type { FrequencyModel } from '../../../derivations/models/frequency-input';
import type { Moments } from '../../../derivations/models/moments';
import { familyName } from '../../../distributions';
import { logarithmic } from '../../../distributions/families/logarithmic';
import { formula, last, maths, prose, sum, tex, type Quantity, type Work } from '../../../working';

const LONGEST_TABLE = 200;

export function paymentCount(work: Work, model: FrequencyModel, losses: Moments, v: Quantity) {
  const mean = work.step('expectedPayments', {
    title: 'Expected number of payments',
    symbol: 'E[N^P]',
    why: 'Each loss leads to a payment with probability $v$.',
    is: formula`${v} * ${losses.mean}`,
  });
  const variance = work.step('paymentCountVariance', {
    title: 'Variance of that number',
    name: 'Variance of the number of payments',
    symbol: tex`\operatorname{Var}(N^P)`,
    is: formula`${v}^2 * ${losses.variance} + ${v} * (1 - ${v}) * ${losses.mean}`,
  });
  const none = work.step('noPayment', {
    title: 'Chance of no payment',
    symbol: 'P(N^P = 0)',
    definition: 'P_N(1 - v)',
    is: model.frequency.generating(formula`1 - ${v}`),
  });
  return {
    mean,
    distribution: {
      variance,
      none,
      ...thinnedFamily(work, model, v, none),
      probabilities: thinnedTable(work, model, v),
    },
  };
}

function thinnedFamily(
  work: Work,
  { family, parameters, p0 }: FrequencyModel,
  v: Quantity,
  none: Quantity,
) {
  const original = family && parameters?.[family.thinned];
  if (!family || !original) return undefined;
  const symbol = `${original.table.identity.symbol}^P`;
  const thinned = work.step('thinnedParameter', {
    title: 'Parameter of the number of payments',
    symbol,
    why: 'Its generating function is $P_N(1 + v(z - 1))$, which is of the same family.',
    is: formula`${v} * ${original}`,
  });
  const modified = p0 !== undefined || family === logarithmic;
  work.note(
    prose`The number of payments is ${modified && 'zero-modified '}${familyName(family)}, with ${maths(symbol)} = ${thinned}${modified && prose` and a probability of ${none} at 0`}.
      ${Object.keys(family.parameters).length > 1 && 'Its other parameter is unchanged.'}`,
    ['thinnedParameter'],
  );
  return {
    family: family.id,
    parameters: { ...parameters, [family.thinned]: thinned },
    p0: modified ? none : undefined,
  };
}

function thinnedTable(work: Work, { probabilities }: FrequencyModel, v: Quantity) {
  if (!probabilities || probabilities.axis.count > LONGEST_TABLE) return undefined;
  return work.list(
    'paymentProbabilities',
    { ...probabilities.axis, title: 'Payments' },
    {
      title: 'Chance of each number of payments',
      column: 'Probability',
      symbol: 'p^P_{#}',
      why: 'Of $n$ losses, the number paid is binomial.',
      is: (k) =>
        sum(
          ['n', { from: k, to: last(probabilities.axis) }],
          (n) =>
            formula`${probabilities.at(n)} * choose(${n}, ${k}) * ${v}^${k} * (1 - ${v})^(${n} - ${k})`,
        ),
    },
  );
}
