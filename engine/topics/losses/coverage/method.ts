import { frequencyField } from '../../../derivations/models/frequency-input';
import {
  compoundMoments,
  countMoments,
  noteMissingMoment,
  warnIfCancelled,
} from '../../../derivations/models/moments';
import { severityField, tableSpanField } from '../../../derivations/models/severity-input';
import type { SeverityModel } from '../../../derivations/models/severity-model';
import type { Distribution } from '../../../distributions';
import { scalesByTheta } from '../../../distributions/family';
import { defineMethod } from '../../../method/method';
import {
  evaluate,
  formatNumber,
  formula,
  pathOf,
  percent,
  plus,
  prose,
  refuse,
  tex,
  times,
} from '../../../working';
import type { Operand, Quantity, Work } from '../../../working';
import { paymentChart, termFields, type Terms } from './charts';
import { examples } from './examples';
import { layerMoments } from './layer-moments';
import { paymentCount } from './payment-count';

export default defineMethod({
  id: 'coverage',
  title: 'Coverage modifications',
  topic: 'losses',
  position: 3,
  summary:
    'The payment per loss and per payment under a deductible, a limit, coinsurance and inflation.',
  conventions:
    'Inflation applies to the loss, and not to the deductible or the limit. Coinsurance applies last.',
  keywords: [
    'ordinary deductible',
    'franchise',
    'policy limit',
    'loss elimination ratio',
    'LER',
    'limited expected value',
    'thinning',
  ],
  inputs: {
    severity: severityField,
    span: tableSpanField,
    ...termFields,
    frequency: frequencyField.optional(),
  },
  examples,

  solve(work, inputs) {
    const { inflation, coinsurance, franchise } = inputs;
    work.section('The loss');
    const model = inputs.severity(work);
    const { severity } = model;

    work.section('The terms of the policy');
    const deductible = inputs.deductible?.value ? inputs.deductible : undefined;
    const covered = maxCoveredLoss(work, inputs);
    if (inflation) stateInflation(work, model, inflation);
    const deflated = (
      id: string,
      title: string,
      symbol: string,
      term: string,
      amount?: Quantity,
    ) =>
      amount && inflation
        ? work.step(id, {
            title: `${title} before inflation`,
            symbol,
            is: formula`${amount} / (1 + ${inflation})`,
            mistake: {
              message: `The ${term} has been inflated with the losses. The terms of the policy stay as they are.`,
              is: () => amount,
            },
          })
        : amount;
    const bottom = deflated('deflatedDeductible', 'Deductible', 'd^*', 'deductible', deductible);
    const top = deflated('deflatedLimit', 'Maximum covered loss', 'u^*', 'limit', covered);
    const v = work.step('probabilityOfPayment', {
      title: 'Chance that a loss leads to a payment',
      symbol: 'v',
      definition: `S(${bottom?.table.identity.symbol ?? 0})`,
      is: severity.survival(bottom ?? 0),
    });

    work.section('Limited moments');
    const layer = layerMoments(work, severity, { bottom, top });
    if (!top && !noteMissingMoment(work, severity, 1)) noteMissingMoment(work, severity, 2);

    work.section('Payment per loss');
    const scale = [coinsurance, inflation && formula`1 + ${inflation}`];
    const refunded = franchise ? bottom : undefined;
    const meanPerLoss = work.step('meanPerLoss', {
      title: 'Mean payment per loss',
      symbol: 'E[Y^L]',
      why: refunded && 'A franchise also pays the deductible itself, on each loss that exceeds it.',
      mayBeInfinite: true,
      is: times(...scale, plus(layer.first, refunded && formula`${refunded} * ${v}`)),
      mistake: {
        message:
          'That is the mean per payment. Per loss, the losses below the deductible count as zeros.',
        is: ({ right }) => formula`${right} / ${v}`,
      },
    });
    const secondPerLoss = work.step('secondPerLoss', {
      title: 'Its second moment',
      symbol: 'E[(Y^L)^2]',
      mayBeInfinite: true,
      is: times(
        ...scale.map((each) => each && formula`${each}^2`),
        refunded
          ? formula`${layer.second} + 2 * ${refunded} * ${layer.first} + ${refunded}^2 * ${v}`
          : layer.second,
      ),
    });
    const variancePerLoss = varianceOf(work, 'variancePerLoss', 'L', secondPerLoss, meanPerLoss);
    const lossEliminationRatio = eliminationRatio(
      work,
      severity,
      layer,
      refunded && formula`${refunded} * ${v}`,
    );

    work.section('Payment per payment');
    if (v.value === 0)
      work.warn(
        'No loss exceeds the deductible, so there are no payments to average.',
        'deductible',
      );
    const perPayment =
      v.value > 0 ? momentsPerPayment(work, meanPerLoss, secondPerLoss, v) : undefined;

    work.section('The number of payments');
    const counts = inputs.frequency?.(work);
    const losses = counts && countMoments(work, counts.frequency);
    const payments = counts && losses && paymentCount(work, counts, losses, v);

    work.section('Total payments');
    const total =
      losses && compoundMoments(work, losses, { mean: meanPerLoss, variance: variancePerLoss });

    work.chart(() => paymentChart(inputs, covered, severity));
    work.conclude(
      Number.isFinite(meanPerLoss.value)
        ? prose`The expected payment is ${meanPerLoss} per loss${perPayment && prose` and ${perPayment.meanPerPayment} per payment`}${total && prose`, or ${total.mean} in all`}.`
        : prose`The expected payment is ${meanPerLoss}: with a tail this heavy, only a limit would make it finite.`,
      prose`A loss leads to a payment with probability ${v}${payments && prose`, and ${payments.mean} payments are expected`}.
        ${lossEliminationRatio && prose`The deductible eliminates ${percent(lossEliminationRatio)} of the losses.`}`,
    );
    return {
      probabilityOfPayment: v,
      meanPerLoss,
      variancePerLoss,
      ...perPayment,
      lossEliminationRatio,
      maxCoveredLoss: covered,
      expectedPayments: payments?.mean,
      paymentCount: payments?.distribution,
      aggregateMean: total?.mean,
      aggregateVariance: total?.variance,
    };
  },
});

function maxCoveredLoss(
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

function stateInflation(
  work: Work,
  { family, parameters }: SeverityModel,
  inflation: Quantity,
): void {
  work.algebra('inflated', {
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

function varianceOf(
  work: Work,
  id: string,
  basis: 'L' | 'P',
  second: Quantity,
  mean: Quantity,
): Quantity {
  const about = {
    title: `Variance per ${basis === 'L' ? 'loss' : 'payment'}`,
    symbol: tex`\operatorname{Var}(Y^${basis})`,
    mayBeInfinite: true,
  };
  if (second.value === Infinity) return work.step(id, { ...about, is: Infinity });
  const difference = formula`${second} - ${mean}^2`;
  warnIfCancelled(work, 'variance', second.value - mean.value ** 2, second);
  // Rounding can take the variance of an all but certain payment below 0.
  return work.step(id, {
    ...about,
    is: evaluate(difference) < 0 ? formula`max(0, ${difference})` : difference,
  });
}

function momentsPerPayment(
  work: Work,
  meanPerLoss: Quantity,
  secondPerLoss: Quantity,
  v: Quantity,
) {
  const why = 'The losses that lead to no payment are left out, so divide by the chance of one.';
  const meanPerPayment = work.step('meanPerPayment', {
    title: 'Mean payment per payment',
    symbol: 'E[Y^P]',
    why,
    mayBeInfinite: true,
    is: formula`${meanPerLoss} / ${v}`,
    mistake: {
      message:
        'That is the mean per loss. For the mean per payment, divide by the chance of a payment.',
      is: () => meanPerLoss,
    },
  });
  const second = work.step('secondPerPayment', {
    title: 'Its second moment',
    symbol: 'E[(Y^P)^2]',
    mayBeInfinite: true,
    is: formula`${secondPerLoss} / ${v}`,
  });
  return {
    meanPerPayment,
    variancePerPayment: varianceOf(work, 'variancePerPayment', 'P', second, meanPerPayment),
  };
}

function eliminationRatio(
  work: Work,
  severity: Distribution,
  { lowerMean, wholeMean }: ReturnType<typeof layerMoments>,
  refund?: Operand,
): Quantity | undefined {
  if (!lowerMean || !severity.hasMoment(1) || !(lowerMean.value > 0)) return undefined;
  const mean =
    wholeMean ??
    work.step('lossMean', { title: 'Mean loss', symbol: 'E[X]', is: severity.moment(1) });
  return work.step('lossEliminationRatio', {
    title: 'Loss elimination ratio',
    symbol: tex`\mathrm{LER}`,
    why: 'The share of the expected loss that the deductible alone removes.',
    is: formula`${refund === undefined ? lowerMean : formula`${lowerMean} - ${refund}`} / ${mean}`,
  });
}
