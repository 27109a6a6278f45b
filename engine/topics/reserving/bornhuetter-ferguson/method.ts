import { lossRatioField } from '../../../derivations/common/loss-ratio';
import { chainLadderPattern } from '../../../derivations/reserving/pattern';
import {
  AGES,
  cumulativeRunOff,
  perPremium,
  premiumsField,
  triangleFields,
} from '../../../derivations/reserving/run-off';
import type { RunOff } from '../../../derivations/reserving/run-off';
import { flag, list, number, requireOnePer } from '../../../inputs';
import { defineMethod } from '../../../method/method';
import { last, percent, prose, refuse, tex, type List, type Work } from '../../../working';
import { totalsChart, yearsChart } from './charts';
import { examples } from './examples';
import { bookOf, bornhuetterFerguson, capeCodRatio, rivalReserves } from './reserves';

export default defineMethod({
  id: 'bornhuetter-ferguson',
  title: 'Bornhuetter-Ferguson',
  topic: 'reserving',
  position: 2,
  summary: 'Reserves from an expected loss ratio, beside Benktander’s and the Cape Cod’s.',
  conventions: 'A given pattern is the share developed by each age.',
  keywords: [
    'IBNR',
    'BF',
    'Stanard-Bühlmann',
    'expected loss ratio method',
    'a priori',
    'triangle',
  ],
  inputs: {
    ...triangleFields,
    premiums: premiumsField(),
    lossRatio: lossRatioField,
    perPremium: flag({ label: 'Take the factors from claims per unit of premium' })
      .withDefault(false)
      .shown(),
    tail: number({ label: 'Tail factor', symbol: tex`f_{\text{tail}}`, above: 0 }).optional(),
    pattern: list(AGES, {
      label: 'Given pattern',
      symbol: tex`\beta_{#}`,
      above: 0,
      atMost: 2,
      advice: 'Type it as 0.6 or 60%.',
      hint: 'The share developed by each age.',
    })
      .optional()
      .goesWith('triangle'),
  },
  examples,

  solve(work, inputs) {
    const { premiums, lossRatio, pattern, tail } = inputs;

    work.section('The triangle');
    const runOff = cumulativeRunOff(work, inputs);
    requireOnePer(runOff.years, premiums);
    const basis =
      inputs.perPremium && !pattern ? perPremium(work, runOff.claims, premiums) : undefined;

    work.section('Development pattern');
    if (pattern) checkPattern(work, runOff, pattern, tail !== undefined);
    const developed = pattern ?? chainLadderPattern(work, runOff, basis, tail).developed;
    const book = bookOf(work, runOff, developed, premiums);

    work.section('Bornhuetter-Ferguson');
    const own = bornhuetterFerguson(work, book, lossRatio);
    const { reserves, ultimates, totalReserve } = own;

    work.section('Cape Cod');
    const capeCodLossRatio = capeCodRatio(work, book, own.latest);

    work.section('The methods side by side');
    const rivals = rivalReserves(work, book, own, capeCodLossRatio);
    const { expectedLossRatioReserve, capeCodReserve, benktanderReserve, chainLadderReserve } =
      rivals.totals;

    work.chart(() => totalsChart(totalReserve, rivals.totals));
    work.chart(() => yearsChart({ 'Bornhuetter-Ferguson': reserves, ...rivals.byYear }));
    work.conclude(
      prose`The Bornhuetter-Ferguson reserve is ${totalReserve}.`,
      prose`Benktander’s method gives ${benktanderReserve} and the chain ladder ${chainLadderReserve}. The
        triangle’s own loss ratio is ${percent(capeCodLossRatio)}, against the ${percent(lossRatio)} expected,
        and gives a Cape Cod reserve of ${capeCodReserve}.`,
    );
    return {
      reserves,
      ultimates,
      totalReserve,
      benktanderReserve,
      capeCodLossRatio,
      capeCodReserve,
      expectedLossRatioReserve,
      chainLadderReserve,
    };
  },
});

function checkPattern(work: Work, { ages }: RunOff, pattern: List, hasTail: boolean): void {
  requireOnePer(ages, pattern);
  if (hasTail)
    refuse('tail', 'A given pattern already allows for any tail. Remove one or the other.');
  if (pattern.value(last(ages)) < pattern.value(0)) {
    work.warn(
      'The pattern falls with age. It should be the share developed by each age, not in it.',
      'pattern',
    );
  }
  work.note(
    prose`The share developed by each age, $\beta_j$, is given, so the triangle supplies only the claims to date.`,
    ['input:pattern'],
  );
}
