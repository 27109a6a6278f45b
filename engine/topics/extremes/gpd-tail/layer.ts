import { excessOf, requireInTail, survivalIn } from '../../../derivations/extremes/excess-tail';
import type { ExcessTail } from '../../../derivations/extremes/excess-tail';
import { gpd } from '../../../distributions';
import { evaluate, formula, tex, type Quantity, type Work } from '../../../working';

export interface Layer {
  readonly attachment: Quantity;
  readonly limit?: Quantity;
}

export function layerCost(work: Work, tail: ExcessTail, { attachment, limit }: Layer) {
  requireInTail(tail, attachment);
  const { xi, beta, threshold } = tail;
  const higher = attachment.value > threshold.value;
  const reached = higher
    ? work.step('layerReached', {
        title: 'Chance that the layer pays',
        symbol: 'P(X > a)',
        is: survivalIn(tail, attachment),
      })
    : tail.exceedance;
  const about = { title: 'Expected cost of the layer', symbol: 'C', mayBeInfinite: true };
  if (attachment.value - threshold.value >= evaluate(excessOf(tail).to)) {
    return { layerCost: work.step('layerCost', { ...about, why: 'No loss can reach it.', is: 0 }) };
  }
  const scale = higher
    ? work.step('scaleAtAttachment', {
        title: 'Scale of the excess over the attachment point',
        symbol: tex`\beta_a`,
        why: tex`That excess is again a GPD, with the same $\xi$.`,
        is: formula`${beta} + ${xi} * (${attachment} - ${threshold})`,
        mistake: {
          message: tex`The scale at the threshold has been kept. It grows with the attachment point, by $\xi$ for each unit.`,
          is: () => beta,
        },
      })
    : beta;
  const excess = gpd.with({ xi, beta: scale });
  const limited = limit && Number.isFinite(limit.value);
  const perPayment = work.step('layerCostPerPayment', {
    title: 'Expected payment, given that there is one',
    name: 'Expected cost of the layer per payment',
    symbol: 'C^P',
    definition: tex`\int_0^{${limited ? 'L' : tex`\infty`}} P(X - a > y \mid X > a)\,dy`,
    mayBeInfinite: true,
    is: limited ? excess.limitedMoment(1, limit) : excess.moment(1),
  });
  const why = 'Most losses do not reach the layer, so multiply by the chance that it pays.';
  return {
    layerCost: work.step('layerCost', {
      ...about,
      why,
      is: formula`${reached} * ${perPayment}`,
      mistake: {
        message: 'That is the cost given that the layer pays. Multiply by the chance that it does.',
        is: () => perPayment,
      },
    }),
    layerCostPerPayment: perPayment,
  };
}
