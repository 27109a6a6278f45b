import { barChart, barsOf } from '../../../charts/bar-chart';
import { along } from '../../../derivations/common/along';
import { lossRatioField } from '../../../derivations/common/loss-ratio';
import { totalOf } from '../../../derivations/common/total';
import { chainLadderPattern } from '../../../derivations/reserving/pattern';
import { latestClaims, typicalYear } from '../../../derivations/reserving/projection';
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
import { formula, last, percent, prose, refuse, replacing, sum, tex } from '../../../working';
import type { List, Operand, Work } from '../../../working';
import { examples } from './examples';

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
    const { years, latestAge } = runOff;
    requireOnePer(years, premiums);
    const basis =
      inputs.perPremium && !pattern ? perPremium(work, runOff.claims, premiums) : undefined;

    work.section('Development pattern');
    if (pattern) checkPattern(work, runOff, pattern, tail !== undefined);
    const developed = pattern ?? chainLadderPattern(work, runOff, basis, tail).developed;
    const beta = (i: number) => developed.at(latestAge(i));
    const byYear = along(work, years, typicalYear(runOff));
    /** Every method here applies the undeveloped share to its own estimate of the ultimate. */
    const undeveloped = (ultimate: (i: number) => Operand) => (i: number) =>
      formula`${ultimate(i)} * (1 - ${beta(i)})`;

    work.section('Bornhuetter-Ferguson');
    const latest = latestClaims(work, runOff);
    const expected = byYear('expected', {
      title: 'Expected claims',
      symbol: tex`\mu_{#}`,
      is: (i) => formula`${premiums.at(i)} * ${lossRatio}`,
    });
    const reserves = byYear('reserves', {
      title: 'Reserves',
      symbol: tex`\hat R_{#}`,
      why: 'The share of the expected claims that has yet to emerge. Claims to date do not affect it.',
      is: undeveloped((i) => expected.at(i)),
      mistake: [
        {
          message:
            'The share already developed has been used. The reserve needs the share still to come.',
          is: ({ i }) => formula`${expected.at(i)} * ${developed.at(latestAge(i))}`,
        },
        {
          message:
            'That is the expected-loss-ratio reserve. Bornhuetter-Ferguson takes the undeveloped share of the expected losses.',
          is: ({ i }) => formula`${expected.at(i)} - ${latest.at(i)}`,
        },
      ],
    });
    const ultimates = byYear('ultimates', {
      title: 'Ultimate claims',
      symbol: tex`\hat U_{#}`,
      is: (i) => formula`${latest.at(i)} + ${reserves.at(i)}`,
    });
    const totalReserve = totalOf(work, 'totalReserve', reserves, {
      title: 'Total reserve',
      symbol: tex`\hat R`,
    });

    work.section('Cape Cod');
    const usedUp = byYear('usedUp', {
      title: 'Used-up premium',
      symbol: 'W_{#}',
      why: 'The part of the premium that matches the claims seen so far.',
      is: (i) => formula`${premiums.at(i)} * ${beta(i)}`,
    });
    const capeCodLossRatio = work.step('capeCodLossRatio', {
      title: 'Loss ratio from the triangle itself',
      symbol: tex`\mathrm{LR}`,
      is: formula`${sum(years, (i) => latest.at(i))} / ${sum(years, (i) => usedUp.at(i))}`,
      mistake: {
        message:
          'The claims have been divided by the whole premium. Use only the premium that has been used up.',
        is: ({ right }) => replacing(right, usedUp, ({ subscripts: [i = NaN] }) => premiums.at(i)),
      },
    });

    work.section('The methods side by side');
    const symbolFor = (name: string, subscript = '') => tex`\hat R^{\text{${name}}}${subscript}`;
    const rival = (
      id: string,
      title: string,
      name: string,
      cell: (i: number) => Operand,
      why: string,
    ) => ({
      id,
      title,
      name,
      reserves: byYear(`${id}Reserves`, { title, symbol: symbolFor(name, '_{#}'), why, is: cell }),
    });
    const rivals = [
      rival(
        'expectedLossRatio',
        'Expected loss ratio',
        'ELR',
        (i) => formula`${expected.at(i)} - ${latest.at(i)}`,
        'This trusts the expected ultimate entirely.',
      ),
      rival(
        'capeCod',
        'Cape Cod',
        'CC',
        undeveloped((i) => formula`${premiums.at(i)} * ${capeCodLossRatio}`),
        'Bornhuetter-Ferguson with the triangle’s own loss ratio.',
      ),
      rival(
        'benktander',
        'Benktander',
        'GB',
        undeveloped((i) => ultimates.at(i)),
        'Bornhuetter-Ferguson again, from its own ultimate.',
      ),
      rival(
        'chainLadder',
        'Chain ladder',
        'CL',
        undeveloped((i) => formula`${latest.at(i)} / ${beta(i)}`),
        'This trusts the claims to date entirely.',
      ),
    ];
    const totals = rivals.map(({ id, title, name, reserves: each }) =>
      totalOf(work, `${id}Reserve`, each, { title: `${title}, in total`, symbol: symbolFor(name) }),
    );
    const [expectedLossRatioReserve, capeCodReserve, benktanderReserve, chainLadderReserve] =
      totals;

    work.chart(() =>
      barsOf({
        title: 'Totals',
        description:
          'From the method that trusts the expected loss ratio most to the one that trusts the claims most.',
        category: 'Method',
        measure: 'Total reserve',
        bars: {
          ELR: expectedLossRatioReserve,
          'B-F': totalReserve,
          'Cape Cod': capeCodReserve,
          Benktander: benktanderReserve,
          'Chain ladder': chainLadderReserve,
        },
      }),
    );
    work.chart(() =>
      barChart({
        title: 'By accident year',
        description: 'The methods differ most in the youngest years, where least has been seen.',
        measure: 'Reserve',
        bars: {
          'Bornhuetter-Ferguson': reserves,
          ...Object.fromEntries(rivals.map((each) => [each.title, each.reserves])),
        },
      }),
    );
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
  );
}
