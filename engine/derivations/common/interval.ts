import { probability } from '../../inputs';
import { withArticle } from '../../text/names';
import { formula, percent, prose, tex, type Quantity, type Work } from '../../working';

export const confidenceField = probability({
  label: 'Confidence level',
  symbol: tex`p_{\text{conf}}`,
}).withDefault('95%');

/** The z of a two-sided interval. */
export function twoSidedZ(work: Work, confidence: Quantity): Quantity {
  return work.step('z', {
    title: 'Normal percentile',
    symbol: 'z',
    why: prose`A ${percent(confidence)} interval leaves half of the rest in each tail.`,
    is: formula`normalQuantile((1 + ${confidence}) / 2)`,
  });
}

interface Estimate {
  readonly id: string;
  readonly value: Quantity;
  readonly standardError: Quantity;
}

export function normalInterval(work: Work, { id, value, standardError }: Estimate, z: Quantity) {
  const { title, symbol } = value.table.identity;
  return {
    lower: work.step(`${id}Lower`, {
      title: 'Lower limit',
      name: `Lower limit for ${withArticle(title)}`,
      symbol: `${symbol}_{\\text{lower}}`,
      is: formula`${value} - ${z} * ${standardError}`,
    }),
    upper: work.step(`${id}Upper`, {
      title: 'Upper limit',
      name: `Upper limit for ${withArticle(title)}`,
      symbol: `${symbol}_{\\text{upper}}`,
      is: formula`${value} + ${z} * ${standardError}`,
    }),
  };
}
