/** What methods that start from a list of claims have in common. */
import { list, type Dimension } from '../../inputs';
import { ascending } from '../../numerics/sorted';
import { last, tex, type List, type Work } from '../../working';

export const CLAIMS: Dimension = { title: 'Claim', letter: 'j', first: 1 };

export const CLAIM_AMOUNT = {
  atLeast: 0,
  advice: 'A claim cannot be negative: correct it, or remove its row.',
};

export const sampleField = (hint: string, { signed = false } = {}) =>
  list(
    { ...CLAIMS, unordered: true },
    { label: 'Claims', symbol: 'x_{#}', hint, ...(signed ? {} : CLAIM_AMOUNT) },
  );

export function orderStatistics(work: Work, sample: List, values = sample.values): List {
  const among = [sample.at(sample.axis.first), sample.at(last(sample.axis))] as const;
  return work.foundList(
    'ordered',
    { title: 'Rank', letter: 'j', first: 1, count: values.length },
    {
      title: 'Claims in order',
      column: 'Claim',
      symbol: 'x_{(#)}',
      equation: tex`x_{(1)} \le x_{(2)} \le \cdots \le x_{(${values.length})}`,
      from: [sample],
      numerical: false,
      tally: values === sample.values ? (rank) => ({ kind: 'smallest', rank, among }) : undefined,
      is: ascending(values),
    },
  );
}
