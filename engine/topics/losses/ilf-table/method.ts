import {
  endFields,
  ilfChart,
  LIMITS,
  limitsField,
  placeLimits,
} from '../../../derivations/losses/limits';
import { table } from '../../../inputs';
import { defineMethod } from '../../../method/method';
import { formula, last, members, product, prose, refuse, sum, tex } from '../../../working';
import type { Axis, Matrix } from '../../../working';
import { examples } from './examples';

export default defineMethod({
  id: 'ilf-table',
  title: 'Increased limit factors from data',
  topic: 'losses',
  position: 4,
  summary: 'Direct and incremental ILFs from the losses of policies with different limits.',
  conventions:
    'Row k holds the policies with limit k. Each incremental ratio uses every row that reaches its upper limit.',
  keywords: ['limited average severity', 'basic limit', 'ILF', 'basic limit', 'censored losses'],
  inputs: {
    limits: limitsField,
    losses: table(
      [
        { ...LIMITS, title: 'Policy limit', letter: 'k' },
        { ...LIMITS, title: 'Limited to' },
      ],
      {
        label: 'Limited losses',
        meaning: 'capped losses',
        symbol: 'L_{#,#}',
        atLeast: 0,
        blanks: true,
        hint: 'A row for the policies with each limit: their losses limited to each amount up to their own limit.',
      },
    ),
    ...endFields,
  },
  examples,

  solve(work, { limits, losses, fromLimit, toLimit }) {
    const { axis, from, to } = placeLimits(limits, fromLimit, toLimit);
    const rows = checkedRows(losses, axis);
    const total = (j: number, reaching: number) =>
      sum(['k', rows.filter((k) => k >= reaching)], (k) => losses.at(k, j));

    work.section('The direct estimate');
    const directFactors = work.list('directFactors', axis, {
      title: 'Direct factors',
      name: 'Direct factor at #',
      column: 'Direct',
      symbol: tex`\mathrm{ILF}_{#}`,
      why: 'Only the policies that reach both limits can be compared at both.',
      worked: [to],
      is: (j) =>
        j === from
          ? 1
          : formula`${total(j, Math.max(j, from))} / ${total(from, Math.max(j, from))}`,
      mistake: {
        message:
          'The two totals come from different policies. Compare the same policies at both limits.',
        is: ({ i: j }) => formula`${losses.at(j, j)} / ${losses.at(from, from)}`,
      },
    });

    work.section('The incremental estimate');
    const ratios = work.list('ratios', axis, {
      title: 'Ratio to the limit below',
      name: 'Ratio of # to the limit below',
      column: 'Ratio',
      symbol: 'r_{#}',
      why: 'Each ratio uses every policy that reaches its upper limit, so more of the data count.',
      is: (j) => (j === 1 ? undefined : formula`${total(j, j)} / ${total(j - 1, j)}`),
      mistake: {
        message:
          'Only the policies with exactly that limit have been used. Every policy that reaches it counts.',
        is: ({ i: j }) =>
          j > 1 ? formula`${losses.at(j, j)} / ${losses.at(j, j - 1)}` : undefined,
      },
    });
    const chained = (lower: number, upper: number) =>
      product(['j', { from: lower + 1, to: upper }], (j) => ratios.at(j));
    const incrementalFactors = work.list('incrementalFactors', axis, {
      title: 'Incremental factors',
      name: 'Incremental factor at #',
      column: 'Incremental',
      symbol: tex`\mathrm{ILF}'_{#}`,
      worked: [to],
      is: (j) => (j === from ? 1 : j > from ? chained(from, j) : formula`1 / ${chained(j, from)}`),
    });

    const direct = directFactors.quantity(to);
    const incremental = incrementalFactors.quantity(to);
    work.chart(() => ilfChart(limits, { Direct: directFactors, Incremental: incrementalFactors }));
    work.conclude(
      prose`The factor from ${fromLimit} to ${toLimit} is ${direct} directly, and ${incremental} by increments.`,
      'The incremental estimate rests on more policies, but assumes that those who buy different limits have losses of the same shape.',
    );
    return { direct, incremental, ratios, directFactors, incrementalFactors };
  },
});

/** The limits at which there are policies. */
function checkedRows(losses: Matrix, limits: Axis): number[] {
  if (losses.rows.count !== limits.count)
    refuse(
      losses.path(),
      `Give a row of losses for each limit: ${limits.count}, not ${losses.rows.count}.`,
    );
  const rows = members(losses.rows).filter((k) => losses.filledInRow(k).length > 0);
  for (const k of rows) {
    for (let j = 1; j <= Math.max(k, last(losses.columns)); j++) {
      const fault = (message: string) =>
        refuse(losses.path([k, j]), `Row ${k}, column ${j}: ${message}`);
      if (j > k && losses.has(k, j))
        fault('losses above a policy’s own limit are never seen. Clear this cell.');
      if (j <= k && !losses.has(k, j))
        fault('fill in the losses at every limit up to the row’s own.');
      if (losses.value(k, j) < losses.value(k, j - 1))
        fault('a higher limit cannot give lower losses.');
    }
  }
  return rows;
}
