import { barChart } from '../../../charts/bar-chart';
import { along } from '../../../derivations/common/along';
import { totalOf } from '../../../derivations/common/total';
import {
  balancedMean,
  blend,
  credibilityConstant,
  credibilityOf,
} from '../../../derivations/credibility/credibility-weights';
import { chainLadderPattern } from '../../../derivations/reserving/pattern';
import { typicalYear } from '../../../derivations/reserving/projection';
import {
  cellPath,
  cumulativeRunOff,
  incrementsOf,
  perPremium,
  premiumsField,
  triangleFields,
} from '../../../derivations/reserving/run-off';
import { defineMethod } from '../../../method/method';
import { formula, labelOf, members, prose, refuse, sum, tex } from '../../../working';
import type { List, Matrix, Operand, Work } from '../../../working';
import { examples } from './examples';

export default defineMethod({
  id: 'buhlmann-straub-reserve',
  title: 'Bühlmann-Straub reserve',
  topic: 'reserving',
  position: 3,
  summary: 'Each year’s ultimate as a credibility blend of its own claims and the book’s.',
  conventions:
    'It works on claims per unit of premium. An age with no growth is left out of the process variance, and one with negative growth is refused.',
  keywords: ['IBNR', 'credibility reserving', 'EPV', 'VHM', 'triangle'],
  inputs: { ...triangleFields, premiums: premiumsField() },
  examples,

  solve(work, inputs) {
    const { premiums } = inputs;

    work.section('Claims per unit of premium');
    const runOff = cumulativeRunOff(work, inputs);
    const { years, latestAge } = runOff;
    const claims = perPremium(work, runOff.claims, premiums);
    const increments = work.within('perPremium', () =>
      incrementsOf(work, { triangle: claims, cumulative: true }),
    );
    const byYear = along(work, years, typicalYear(runOff));

    work.section('Development pattern');
    const { developed, emerging } = chainLadderPattern(work, runOff, claims);

    work.section('Each year’s own estimate');
    const weights = byYear('weights', {
      title: 'Share developed',
      symbol: 'w_{#}',
      why: 'This plays the part of exposure.',
      is: (i) => developed.at(latestAge(i)),
    });
    const own = byYear('own', {
      title: 'Chain-ladder ultimate',
      symbol: tex`\hat C_{#}`,
      is: (i) => formula`${claims.at(i, latestAge(i))} / ${weights.at(i)}`,
    });
    const variances = withinYears(work, increments, emerging, own);

    work.section('Structural parameters');
    const weight = totalOf(work, 'totalWeight', weights, { title: 'Total weight', symbol: 'w' });
    const mean = work.step('meanUltimate', {
      title: 'Weighted mean ultimate',
      symbol: tex`\bar C`,
      is: formula`${sum(years, (i) => formula`${weights.at(i)} * ${own.at(i)}`)} / ${weight}`,
    });
    const repeated = variances.filled();
    if (repeated.length === 0 || years.count < 2) {
      refuse(
        'triangle',
        'Credibility needs at least two accident years, one of them seen at two ages.',
      );
    }
    const epv = work.step('epv', {
      title: 'Expected process variance',
      symbol: tex`\hat v`,
      is: formula`${sum(['i', repeated], (i) => variances.at(i))} / ${repeated.length}`,
    });
    const between = work.step('betweenYears', {
      title: 'Weighted squares between the years',
      symbol: 'B',
      is: sum(years, (i) => formula`${weights.at(i)} * (${own.at(i)} - ${mean})^2`),
    });
    const vhm = work.step('vhm', {
      title: 'Variance of the hypothetical means',
      symbol: tex`\hat a`,
      why: 'The multiple of $\\hat v$ is one less than the number of years.',
      is: formula`(${between} - ${years.count - 1} * ${epv}) / (${weight} - 1 / ${weight} * ${sum(years, (i) => formula`${weights.at(i)}^2`)})`,
    });

    work.section('Credibility reserves');
    const k = credibilityConstant(work, epv, vhm);
    const credibility = byYear('credibility', {
      title: 'Credibility',
      symbol: 'Z_{#}',
      is: (i) => (k ? credibilityOf(weights.at(i), k) : 0),
      mistake: {
        message:
          'The credibility has been taken as the share developed, as Benktander would. Here it is that share over itself plus $k$.',
        is: ({ i }) => weights.at(i),
      },
    });
    const book = k ? balancedMean(work, credibility, own) : mean;
    const blended = byYear('blended', {
      title: 'Credibility ultimate',
      symbol: tex`\hat C^{\text{BS}}_{#}`,
      is: (i) => blend(credibility.at(i), own.at(i), book),
      mistake: {
        message: 'The weights have been swapped: $Z$ belongs to the year’s own figure.',
        is: ({ i }) => blend(credibility.at(i), book, own.at(i)),
      },
    });
    const outstanding = (ultimate: Operand, i: number) =>
      formula`${premiums.at(i)} * ${ultimate} * (1 - ${weights.at(i)})`;
    const reserves = byYear('reserves', {
      title: 'Reserves',
      symbol: tex`\hat R_{#}`,
      why: 'The undeveloped share of that ultimate, back in money.',
      is: (i) => outstanding(blended.at(i), i),
    });
    const totalReserve = totalOf(work, 'totalReserve', reserves, {
      title: 'Total reserve',
      symbol: tex`\hat R`,
    });

    work.section('The two extremes');
    const chainLadder = byYear('chainLadderReserves', {
      title: 'Chain ladder',
      symbol: tex`\hat R^{\text{CL}}_{#}`,
      why: 'Full credibility.',
      is: (i) => outstanding(own.at(i), i),
    });
    const bookOnly = byYear('bookReserves', {
      title: 'Bornhuetter-Ferguson',
      symbol: tex`\hat R^{\text{BF}}_{#}`,
      why: 'No credibility, with the book ultimate as the loss ratio.',
      is: (i) => outstanding(book, i),
    });
    work.chart(() =>
      barChart({
        title: 'Between two methods',
        description:
          'Each year’s reserve lies between the chain ladder’s and Bornhuetter-Ferguson’s, nearer the first as Z grows.',
        measure: 'Reserve',
        bars: {
          'Chain ladder': chainLadder,
          'Bühlmann-Straub': reserves,
          'Bornhuetter-Ferguson': bookOnly,
        },
      }),
    );
    work.conclude(
      prose`The Bühlmann-Straub reserve is ${totalReserve}.`,
      prose`Each year is blended with a book ultimate of ${book} per unit of premium.`,
    );
    return { epv, vhm, credibility, bookUltimate: book, reserves, totalReserve };
  },
});

/** An age in which nothing emerges has no weight. One in which less than nothing does is refused. */
function informativeAges(work: Work, increments: Matrix, emerging: List): number[] {
  const ages = members(emerging.axis);
  for (const j of ages.filter((age) => emerging.value(age) <= 0)) {
    const i = increments.filledInColumn(j).find((year) => increments.value(year, j) < 0);
    if (i !== undefined) {
      refuse(
        cellPath(i, j),
        `Claims do not grow overall at age ${labelOf(emerging.axis, j)}, so that age would have no positive weight. The model cannot apply; try Bornhuetter-Ferguson.`,
      );
    }
  }
  const informative = ages.filter((j) => emerging.value(j) > 0);
  if (informative.length < ages.length)
    work.warn('Nothing emerges at some ages, so they are left out of the process variance.');
  return informative;
}

function withinYears(work: Work, increments: Matrix, emerging: List, own: List): List {
  const informative = informativeAges(work, increments, emerging);
  return work.list('variances', own.axis, {
    title: 'Variance within each year',
    column: 'Variance',
    symbol: tex`\hat v_{#}`,
    why: 'Each increment, grossed up, is an estimate of the ultimate. The divisor is one less than their number.',
    is: (i) => {
      const ages = informative.filter((j) => increments.has(i, j));
      if (ages.length < 2) return undefined;
      const squares = sum(
        ['j', ages],
        (j) =>
          formula`${emerging.at(j)} * (${increments.at(i, j)} / ${emerging.at(j)} - ${own.at(i)})^2`,
      );
      return ages.length === 2 ? squares : formula`1 / ${ages.length - 1} * ${squares}`;
    },
  });
}
