import { lossRatioField } from '../../../derivations/common/loss-ratio';
import { periodsOf } from '../../../derivations/reserving/periods';
import { premiumsField, triangleFields } from '../../../derivations/reserving/run-off';
import { defineMethod } from '../../../method/method';
import {
  formula,
  InputError,
  members,
  namedAxis,
  plus,
  prose,
  refuse,
  scatterSeries,
  tex,
  Work,
} from '../../../working';
import type { Expression, Matrix, Result } from '../../../working';
import { toJson } from '../../../working/report';
import { examples } from './examples';
import { rowsFor } from './rows';

const numberIn = (result: Result): number => (result === undefined ? NaN : Number(toJson(result)));

export default defineMethod({
  id: 'compare-reserves',
  title: 'All the reserves side by side',
  topic: 'reserving',
  position: 11,
  summary:
    'One triangle under every method that applies, with standard errors where there are any.',
  conventions:
    'Every method that applies is run, with no tail: Clark’s curve is a Weibull cut off at the last age.',
  keywords: ['compare', 'comparison', 'range of estimates', 'IBNR', 'triangle'],
  inputs: {
    ...triangleFields,
    premiums: premiumsField().optional().shown(),
    lossRatio: lossRatioField.optional().shown(),
  },
  examples,

  solve(work, { triangle, cumulative, premiums, lossRatio }) {
    const shared = {
      triangle: toJson(triangle),
      cumulative,
      origins: triangle.rows.labels,
      ages: triangle.columns.labels,
    };
    const all = rowsFor(
      premiums && toJson(premiums),
      lossRatio?.value,
      periodsOf(work, triangle).months * triangle.columns.count,
    );
    const applicable = all.filter(({ inputs = {} }) => !Object.values(inputs).includes(undefined));

    work.section('The methods');
    const refusals: InputError[] = [];
    const outcomes = applicable.flatMap((row, at) => {
      const own = new Work({
        onProgress: (share) => work.progress((at + share) / applicable.length),
      });
      try {
        const results = row.method.run(own, { ...shared, ...row.inputs });
        for (const { message, input } of own.warnings)
          if (!work.warnings.some((each) => each.message === message)) work.warn(message, input);
        return [
          {
            title: row.title,
            reserve: numberIn(results[row.reserve]),
            error: numberIn(results[row.error ?? '']),
          },
        ];
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        refusals.push(error);
        work.note(prose`${row.title} does not apply. ${error.message}`);
        return [];
      }
    });
    if (outcomes.length === 0) throw refusals[0] ?? refuse('triangle', 'No method applies.');
    if (applicable.length < all.length)
      work.note('Give premiums and an expected loss ratio to add the methods that use them.');

    if (premiums) {
      work.note(
        'The chain ladder and Clark’s LDF form are shown without the premiums. To see the same ' +
          'figures on their own pages, remove the premiums there.',
      );
    }

    const methods = namedAxis(
      'Method',
      'k',
      outcomes.map(({ title }) => title),
    );
    const borrowed = { from: [triangle, premiums, lossRatio], numerical: false };
    const reserves = work.foundList('reserves', methods, {
      title: 'Total reserve by each method',
      column: 'Reserve',
      symbol: tex`\hat R_{#}`,
      why: 'Choose a method at the top of the page for its working on this triangle. None has a tail: Clark’s Weibull curves are cut off at the last age.',
      equation: tex`\hat R = \sum_i \hat R_i`,
      ...borrowed,
      is: Float64Array.from(outcomes, ({ reserve }) => reserve),
      mistake: {
        message:
          'That is the ultimate cost. The reserve is what is left of it, so take off what has been paid.',
        is: ({ right }) => formula`${right} + ${paidToDate(triangle, cumulative)}`,
      },
    });
    const errors = work.foundList('standardErrors', methods, {
      title: 'Standard error, where the method has one',
      column: 'Standard error',
      symbol: tex`\mathrm{se}_{#}`,
      equation: tex`\mathrm{se} = \sqrt{\mathrm{MSE}}`,
      ...borrowed,
      is: Float64Array.from(outcomes, ({ error }) => error),
    });
    const byReserve = members(methods).toSorted((a, b) => reserves.value(a) - reserves.value(b));
    const [lowest = 1, highest = 1] = [byReserve[0], byReserve.at(-1)];
    const range = work.step('range', {
      title: 'Range of the estimates',
      symbol: tex`\Delta`,
      is: formula`${reserves.at(highest)} - ${reserves.at(lowest)}`,
    });

    work.chart(() => ({
      title: 'Reserves',
      description:
        'Each method’s reserve, with a line for one standard error either side where it has one.',
      x: { title: 'Total reserve' },
      y: { title: 'Method', labels: methods.labels, reversed: true },
      series: [
        scatterSeries(
          'Reserve',
          members(methods).map((k) => [reserves.value(k), k - 1]),
        ),
        ...errors.filled().map((k, at) => ({
          name: 'One standard error',
          mark: 'line' as const,
          colour: 0,
          unlisted: at > 0,
          points: [-1, 1].map(
            (sign) => [reserves.value(k) + sign * errors.value(k), k - 1] as const,
          ),
        })),
      ],
    }));
    const named = (k: number) => prose`${reserves.quantity(k)} (${methods.labels[k - 1]})`;
    work.conclude(
      prose`The reserves run from ${named(lowest)} to ${named(highest)}.`,
      prose`That is a range of ${range}. A standard error measures uncertainty within one model; this range hints at the risk of choosing the wrong one.`,
    );
    return { methods: methods.labels, reserves, standardErrors: errors, range };
  },
});

const paidToDate = (triangle: Matrix, cumulative: boolean): Expression =>
  plus(
    ...members(triangle.rows).flatMap((i) =>
      triangle
        .filledInRow(i)
        .slice(cumulative ? -1 : 0)
        .map((j) => triangle.at(i, j)),
    ),
  );
