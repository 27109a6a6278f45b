/** The terms of a policy, and what inflation does to them. */
import type { SeverityModel } from '../../../derivations/models/severity-model';
import { scalesByTheta } from '../../../distributions/family';
import { flag, number, rate, type Values } from '../../../inputs';
import { formatNumber, formula, pathOf, plus, refuse, tex } from '../../../working';
import type { Quantity, Work } from '../../../working';

export const termFields = {
  deductible: number({ label: 'Deductible', symbol: 'd', atLeast: 0 }).optional().shown(),
  franchise: flag({
    label: 'Franchise deductible',
    hint: 'A loss above it is paid in full.',
  }).withDefault(false),
  maxCoveredLoss: number({
    label: 'Maximum covered loss',
    symbol: 'u',
    above: 0,
    mayBeInfinite: true,
    hint: 'From the ground up.',
  }).optional(),
  policyLimit: number({
    label: 'Policy limit',
    symbol: 'L',
    above: 0,
    mayBeInfinite: true,
    hint: 'The largest payment.',
  }).optional(),
  coinsurance: number({
    label: 'Coinsurance',
    symbol: 'c',
    above: 0,
    atMost: 1,
    hint: 'The insurer’s share.',
    advice: 'Type it as 0.8 or 80%.',
  }).optional(),
  inflation: rate({ label: 'Inflation', symbol: 'i' }).optional(),
};

export type Terms = Values<typeof termFields>;

export function maxCoveredLoss(
  work: Work,
  { deductible, franchise, maxCoveredLoss: given, policyLimit, coinsurance }: Terms,
): Quantity | undefined {
  if (given && policyLimit)
    refuse(
      pathOf(policyLimit),
      'Give the policy limit or the maximum covered loss, not both: each fixes the other.',
    );
  const entered = given ?? policyLimit;
  if (!entered || entered.value === Infinity) return undefined;
  const covered =
    given ??
    work.step('maxCoveredLoss', {
      title: 'Maximum covered loss',
      symbol: 'u',
      why: 'The loss at which the payment reaches the policy limit.',
      is: plus(
        coinsurance ? formula`${entered} / ${coinsurance}` : entered,
        franchise ? undefined : deductible,
      ),
      mistake: {
        message:
          'The policy limit has been taken as the largest loss covered. The deductible and coinsurance lie between the two.',
        is: () => entered,
      },
    });
  if (deductible && covered.value <= deductible.value) {
    refuse(
      pathOf(entered),
      `The maximum covered loss, ${formatNumber(covered.value)}, must be more than the deductible, ${formatNumber(deductible.value)}. It is measured from the ground up.`,
    );
  }
  return covered;
}

export function stateInflation(
  work: Work,
  { family, parameters }: SeverityModel,
  inflation: Quantity,
): void {
  work.algebra('inflated', {
    supports: ['input:inflation'],
    title: 'Inflation',
    why: 'The loss grows and the terms stay, which is the same as shrinking the terms and then growing the payment.',
    lines: [tex`P\bigl((1+i)X > x\bigr) = S\left(\frac{x}{1+i}\right)`],
  });
  if (!family || !parameters?.theta || !scalesByTheta(family)) return;
  work.step('inflatedScale', {
    title: 'Scale of the inflated loss',
    symbol: tex`\theta^*`,
    why: tex`$S$ depends on $x$ only through $x/\theta$, so the inflated loss is of the same family and shape. Working with $\theta^*$ gives the same answers.`,
    is: formula`(1 + ${inflation}) * ${parameters.theta}`,
  });
}

/** The ends of the layer, in the money of the loss as it is given. */
export function beforeInflation(
  work: Work,
  deductible?: Quantity,
  covered?: Quantity,
  inflation?: Quantity,
) {
  if (!inflation) return { bottom: deductible, top: covered };
  const deflated = (amount: Quantity, term: string) => ({
    is: formula`${amount} / (1 + ${inflation})`,
    mistake: {
      message: `The ${term} has been inflated with the losses. The terms of the policy stay as they are.`,
      is: () => amount,
    },
  });
  return {
    bottom:
      deductible &&
      work.step('deflatedDeductible', {
        title: 'Deductible before inflation',
        symbol: 'd^*',
        ...deflated(deductible, 'deductible'),
      }),
    top:
      covered &&
      work.step('deflatedLimit', {
        title: 'Maximum covered loss before inflation',
        symbol: 'u^*',
        ...deflated(covered, 'limit'),
      }),
  };
}
