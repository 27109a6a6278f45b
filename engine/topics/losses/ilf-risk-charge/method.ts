import { along } from '../../../derivations/common/along';
import {
  endFields,
  ilfChart,
  LIMITS,
  limitsField,
  placeLimits,
} from '../../../derivations/losses/limits';
import { severityField, tableSpanField } from '../../../derivations/models/severity-input';
import { list, number, requireOnePer } from '../../../inputs';
import { defineMethod } from '../../../method/method';
import { formula, members, prose, refuse, replacing, tex } from '../../../working';
import type { List, Quantity } from '../../../working';
import { examples } from './examples';

const SQUARES =
  'With a Poisson number of claims, this is the variance of the total for each claim expected.';

export default defineMethod({
  id: 'ilf-risk-charge',
  title: 'Increased limit factors with a risk charge',
  topic: 'losses',
  position: 5,
  summary:
    'ILFs from limited losses or a severity distribution, with a charge for risk at each limit.',
  keywords: ['ILF', 'risk load', 'variance load', 'standard deviation load', 'Miccolis'],
  inputs: {
    limits: limitsField,
    limitedLosses: list(LIMITS, {
      label: 'Limited losses',
      symbol: 'L_{#}',
      above: 0,
      hint: 'The total of the claims, capped at each limit.',
    }).optional(),
    claimCount: number({ label: 'Number of claims', symbol: 'n', above: 0 }).goesWith(
      'limitedLosses',
    ),
    limitedSquares: list(LIMITS, {
      label: 'Their squares',
      symbol: 'Q_{#}',
      above: 0,
      hint: 'The total of the squares of the capped claims.',
    })
      .optional()
      .goesWith('limitedLosses'),
    severity: severityField.optional(),
    span: tableSpanField,
    riskChargeDivisor: number({
      label: 'Divisor',
      meaning: 'divisor of the risk charge',
      symbol: 'K',
      above: 0,
      mayBeInfinite: true,
      hint: 'The charge is the square of the mean over this.',
    }).optional(),
    varianceLoad: number({ label: 'Variance load', symbol: 'k', atLeast: 0 }).optional(),
    standardDeviationLoad: number({ label: 'Deviation load', symbol: 'k', atLeast: 0 }).optional(),
    ...endFields,
  },
  alternatives: [
    ['limitedLosses', 'severity'],
    ['riskChargeDivisor', 'varianceLoad', 'standardDeviationLoad'],
  ],
  examples,

  solve(work, inputs) {
    const {
      limits,
      limitedLosses,
      limitedSquares,
      claimCount = NaN,
      riskChargeDivisor,
      fromLimit,
      toLimit,
    } = inputs;
    const { axis, from, to } = placeLimits(limits, fromLimit, toLimit);
    const each = along(work, axis, to);
    for (const totals of [limitedLosses, limitedSquares]) if (totals) requireRising(totals, limits);

    work.section('Expected loss at each limit');
    const severity = inputs.severity?.(work).severity;
    const moment = (k: number, totals: List | undefined) => (j: number) =>
      severity?.limitedMoment(k, limits.at(j)) ??
      formula`${totals?.at(j) ?? refuse('limitedSquares', 'This load needs the totals of the squared claims, or a severity distribution.')} / ${claimCount}`;
    const means = each('means', {
      title: 'Limited mean',
      symbol: tex`E[X \wedge u_{#}]`,
      is: moment(1, limitedLosses),
    });
    const squares = riskChargeDivisor
      ? undefined
      : each('secondMoments', {
          title: 'Second moment',
          symbol: tex`E[(X \wedge u_{#})^2]`,
          why: SQUARES,
          is: moment(2, limitedSquares),
        });

    work.section('Premiums');
    const charges = each('charges', {
      title: 'Risk charge',
      name: 'Risk charge at #',
      symbol: 'R_{#}',
      is: (j) => chargeOn(inputs, means, squares, j),
      mistake: {
        message: 'The charge has been found from the total of the claims. Use their mean.',
        is: ({ i: j, right }) => limitedLosses && replacing(right, means, limitedLosses.at(j)),
      },
    });
    const premiums = each('premiums', {
      title: 'Premium',
      symbol: 'P_{#}',
      is: (j) => formula`${means.at(j)} + ${charges.at(j)}`,
      mistake: { message: 'The risk charge has been left out.', is: ({ i: j }) => means.at(j) },
    });

    work.section('Factors');
    const factors = each('factors', {
      title: 'ILF with the charge',
      name: 'Factor at # with the risk charge',
      symbol: tex`\mathrm{ILF}_{#}`,
      is: (j) => formula`${premiums.at(j)} / ${premiums.at(from)}`,
    });
    const pureFactors = each('pureFactors', {
      title: 'Without it',
      name: 'Factor at # without the risk charge',
      symbol: tex`\mathrm{ILF}^0_{#}`,
      is: (j) => formula`${means.at(j)} / ${means.at(from)}`,
    });

    const ilf = factors.quantity(to);
    work.chart(() => ilfChart(limits, { 'With the charge': factors, 'Without it': pureFactors }));
    work.conclude(
      prose`The factor from ${fromLimit} to ${toLimit} is ${ilf}.`,
      prose`Without the risk charge it would be ${pureFactors.quantity(to)}.`,
    );
    return { ilf, means, charges, premiums, factors, pureFactors };
  },
});

type Loads = Record<
  'riskChargeDivisor' | 'varianceLoad' | 'standardDeviationLoad',
  Quantity | undefined
>;

function chargeOn(
  { riskChargeDivisor, varianceLoad, standardDeviationLoad }: Loads,
  means: List,
  squares: List | undefined,
  j: number,
) {
  if (!squares) return formula`${means.at(j)}^2 / ${riskChargeDivisor ?? NaN}`;
  return varianceLoad
    ? formula`${varianceLoad} * ${squares.at(j)}`
    : formula`${standardDeviationLoad ?? NaN} * sqrt(${squares.at(j)})`;
}

function requireRising(totals: List, limits: List): void {
  requireOnePer(limits.axis, totals);
  const fall = members(totals.axis).find((j) => totals.value(j) < totals.value(j - 1));
  if (fall)
    refuse(totals.path([fall]), 'A higher limit cannot give a lower total. Check the order.');
}
