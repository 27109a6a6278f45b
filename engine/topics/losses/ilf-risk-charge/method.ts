import { along } from '../../../derivations/common/along';
import {
  endFields,
  ilfChart,
  LIMITS,
  limitsField,
  placeLimits,
} from '../../../derivations/losses/limits';
import { severityField, tableSpanField } from '../../../derivations/models/severity-input';
import { goesWith, list, number, optional, requireOnePer } from '../../../inputs';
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
    limitedLosses: optional(
      list(LIMITS, {
        label: 'Limited losses',
        symbol: 'L_{#}',
        above: 0,
        hint: 'The total of the claims, capped at each limit.',
      }),
    ),
    claimCount: goesWith(
      'limitedLosses',
      number({ label: 'Number of claims', symbol: 'n', above: 0 }),
    ),
    limitedSquares: goesWith(
      'limitedLosses',
      optional(
        list(LIMITS, {
          label: 'Their squares',
          symbol: 'Q_{#}',
          above: 0,
          hint: 'The total of the squares of the capped claims.',
        }),
      ),
    ),
    severity: optional(severityField),
    span: tableSpanField,
    riskChargeDivisor: optional(
      number({
        label: 'Divisor',
        meaning: 'divisor of the risk charge',
        symbol: 'K',
        above: 0,
        mayBeInfinite: true,
        hint: 'The charge is the square of the mean over this.',
      }),
    ),
    varianceLoad: optional(number({ label: 'Variance load', symbol: 'k', atLeast: 0 })),
    standardDeviationLoad: optional(number({ label: 'Deviation load', symbol: 'k', atLeast: 0 })),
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
    const means = each('means', 'Limited mean', tex`E[X \wedge u_{#}]`, moment(1, limitedLosses));
    const squares = riskChargeDivisor
      ? undefined
      : each(
          'secondMoments',
          'Second moment',
          tex`E[(X \wedge u_{#})^2]`,
          moment(2, limitedSquares),
          SQUARES,
        );

    work.section('Premiums');
    work.mistake(
      'charges',
      'The charge has been found from the total of the claims. Use their mean.',
      ({ i: j, right }) => limitedLosses && replacing(right, means, limitedLosses.at(j)),
    );
    const charges = each('charges', 'Risk charge', 'R_{#}', (j) =>
      chargeOn(inputs, means, squares, j),
    );
    work.mistake('premiums', 'The risk charge has been left out.', ({ i: j }) => means.at(j));
    const premiums = each(
      'premiums',
      'Premium',
      'P_{#}',
      (j) => formula`${means.at(j)} + ${charges.at(j)}`,
    );
    if (from !== to) for (const shown of [charges, premiums]) work.alsoShow(shown, from);

    work.section('Factors');
    const factors = each(
      'factors',
      'ILF with the charge',
      tex`\mathrm{ILF}_{#}`,
      (j) => formula`${premiums.at(j)} / ${premiums.at(from)}`,
    );
    const pureFactors = each(
      'pureFactors',
      'Without it',
      tex`\mathrm{ILF}^0_{#}`,
      (j) => formula`${means.at(j)} / ${means.at(from)}`,
    );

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
