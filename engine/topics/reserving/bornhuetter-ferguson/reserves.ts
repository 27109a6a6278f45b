/** Each method here applies the undeveloped share to its own estimate of the ultimate. */
import { along } from '../../../derivations/common/along';
import { totalOf } from '../../../derivations/common/total';
import { latestClaims, typicalYear } from '../../../derivations/reserving/projection';
import type { RunOff } from '../../../derivations/reserving/run-off';
import { formula, replacing, sum, tex } from '../../../working';
import type { List, Operand, Quantity, Work } from '../../../working';

export function bookOf(work: Work, runOff: RunOff, pattern: List, premiums: List) {
  const developed = (i: number) => pattern.at(runOff.latestAge(i));
  return {
    runOff,
    premiums,
    developed,
    undeveloped: (ultimate: Operand, i: number) => formula`${ultimate} * (1 - ${developed(i)})`,
    byYear: along(work, runOff.years, typicalYear(runOff)),
  };
}

type Book = ReturnType<typeof bookOf>;

export function bornhuetterFerguson(work: Work, book: Book, lossRatio: Quantity) {
  const { byYear, premiums, developed, undeveloped } = book;
  const latest = latestClaims(work, book.runOff);
  const expected = byYear('expected', {
    title: 'Expected claims',
    symbol: tex`\mu_{#}`,
    is: (i) => formula`${premiums.at(i)} * ${lossRatio}`,
  });
  const reserves = byYear('reserves', {
    title: 'Reserves',
    name: 'Reserve',
    symbol: tex`\hat R_{#}`,
    why: 'The share of the expected claims that has yet to emerge. Claims to date do not affect it.',
    is: (i) => undeveloped(expected.at(i), i),
    mistake: [
      {
        message:
          'The share already developed has been used. The reserve needs the share still to come.',
        is: ({ i }) => formula`${expected.at(i)} * ${developed(i)}`,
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
    name: 'Ultimate',
    symbol: tex`\hat U_{#}`,
    is: (i) => formula`${latest.at(i)} + ${reserves.at(i)}`,
  });
  const totalReserve = totalOf(work, 'totalReserve', reserves, {
    title: 'Total reserve',
    name: 'Bornhuetter-Ferguson reserve',
    symbol: tex`\hat R`,
  });
  return { latest, expected, reserves, ultimates, totalReserve };
}

export function capeCodRatio(work: Work, book: Book, latest: List): Quantity {
  const { byYear, premiums, developed } = book;
  const { years } = book.runOff;
  const usedUp = byYear('usedUp', {
    title: 'Used-up premium',
    symbol: 'W_{#}',
    why: 'The part of the premium that matches the claims seen so far.',
    is: (i) => formula`${premiums.at(i)} * ${developed(i)}`,
  });
  return work.step('capeCodLossRatio', {
    title: 'Loss ratio from the triangle itself',
    name: 'Cape Cod loss ratio',
    symbol: tex`\mathrm{LR}`,
    is: formula`${sum(years, (i) => latest.at(i))} / ${sum(years, (i) => usedUp.at(i))}`,
    mistake: {
      message:
        'The claims have been divided by the whole premium. Use only the premium that has been used up.',
      is: ({ right }) => replacing(right, usedUp, ({ subscripts: [i = NaN] }) => premiums.at(i)),
    },
  });
}

const reserveBy = (method: string) => tex`\hat R^{\text{${method}}}`;

export function rivalReserves(
  work: Work,
  { byYear, premiums, developed, undeveloped }: Book,
  { latest, expected, ultimates }: ReturnType<typeof bornhuetterFerguson>,
  capeCodLossRatio: Quantity,
) {
  const expectedLossRatio = byYear('expectedLossRatioReserves', {
    title: 'Expected loss ratio',
    name: 'Expected-loss-ratio reserve',
    symbol: `${reserveBy('ELR')}_{#}`,
    why: 'This trusts the expected ultimate entirely.',
    is: (i) => formula`${expected.at(i)} - ${latest.at(i)}`,
  });
  const capeCod = byYear('capeCodReserves', {
    title: 'Cape Cod',
    name: 'Cape Cod reserve',
    symbol: `${reserveBy('CC')}_{#}`,
    why: 'Bornhuetter-Ferguson with the triangle’s own loss ratio.',
    is: (i) => undeveloped(formula`${premiums.at(i)} * ${capeCodLossRatio}`, i),
  });
  const benktander = byYear('benktanderReserves', {
    title: 'Benktander',
    name: 'Benktander reserve',
    symbol: `${reserveBy('GB')}_{#}`,
    why: 'Bornhuetter-Ferguson again, from its own ultimate.',
    is: (i) => undeveloped(ultimates.at(i), i),
  });
  const chainLadder = byYear('chainLadderReserves', {
    title: 'Chain ladder',
    name: 'Chain-ladder reserve',
    symbol: `${reserveBy('CL')}_{#}`,
    why: 'This trusts the claims to date entirely.',
    is: (i) => undeveloped(formula`${latest.at(i)} / ${developed(i)}`, i),
  });
  const total = (id: string, reserves: List, method: string) =>
    totalOf(work, id, reserves, {
      title: `${reserves.identity.title}, in total`,
      name: reserves.identity.name,
      symbol: reserveBy(method),
    });
  const lists = [expectedLossRatio, capeCod, benktander, chainLadder];
  return {
    byYear: Object.fromEntries(lists.map((list) => [list.identity.title, list])),
    totals: {
      expectedLossRatioReserve: total('expectedLossRatioReserve', expectedLossRatio, 'ELR'),
      capeCodReserve: total('capeCodReserve', capeCod, 'CC'),
      benktanderReserve: total('benktanderReserve', benktander, 'GB'),
      chainLadderReserve: total('chainLadderReserve', chainLadder, 'CL'),
    },
  };
}
