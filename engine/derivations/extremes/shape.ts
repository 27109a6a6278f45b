/** The shape ξ, which the limit of maxima and the limit of excesses share. */
import { number } from '../../inputs';
import { percent, prose, tex, type Quantity, type Sentence } from '../../working';

export const shapeField = (label = 'Shape ξ') =>
  number({
    label,
    symbol: tex`\xi`,
    hint: 'Above 0 for Fréchet, 0 for Gumbel, below 0 for Weibull.',
  });

export function domainOf(xi: Quantity): string {
  if (xi.value === 0) return 'Gumbel';
  return xi.value > 0 ? 'Fréchet' : 'Weibull';
}

/** What an interval for ξ says about the tail. */
export function shapeInWords(
  interval: { readonly lower: Quantity; readonly upper: Quantity } | undefined,
  confidence: Quantity,
): Sentence | undefined {
  if (!interval) return undefined;
  const { lower, upper } = interval;
  let verdict = 'which leaves room for 0, a tail like the exponential’s';
  if (lower.value > 0) verdict = 'so the tail is heavy';
  if (upper.value < 0) verdict = 'so the tail has an end';
  return prose`A ${percent(confidence)} interval for $\xi$ runs from ${lower} to ${upper}, ${verdict}.`;
}

/** At or below this, maximum likelihood is no longer asymptotically normal. */
export const IRREGULAR_SHAPE = -0.5;
