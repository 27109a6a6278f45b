import { totalOf } from '../../../derivations/common/total';
import { developmentChart } from '../../../derivations/reserving/development-chart';
import {
  developmentFactors,
  linkRatios,
  warnOfZeroStarts,
} from '../../../derivations/reserving/development-factors';
import {
  inflatedRunOff,
  inflationField,
  pastInflation,
} from '../../../derivations/reserving/inflation';
import { periodField, periodsOf, RATES_ARE_YEARLY } from '../../../derivations/reserving/periods';
import * as project from '../../../derivations/reserving/projection';
import {
  cellPath,
  cumulativeRunOff,
  firstNegative,
  perPremium,
  premiumsField,
  runOffOf,
  triangleFields,
} from '../../../derivations/reserving/run-off';
import type { RunOff } from '../../../derivations/reserving/run-off';
import { choice, list, number, records } from '../../../inputs';
import { defineMethod } from '../../../method/method';
import { formula, prose, tex, type List, type Work } from '../../../working';
import { examples } from './examples';
import { adjustedSumsOfSquares, threeAverages } from './factor-diagnostics';
import { futurePayments, paymentFields } from './future-payments';
import { exclusions, explainSelection } from './judgement';

const POSITION = { integer: true, atLeast: 0 };

export default defineMethod({
  id: 'chain-ladder',
  title: 'Chain ladder',
  topic: 'reserving',
  position: 1,
  summary: 'Develop a run-off triangle to ultimate, with inflation, a tail and discounting.',
  conventions:
    'A zero start counts in totals, and is left out of a simple average. With premiums, the factors come from claims per unit of premium. Inflation is applied to the increments before developing, and results are in the money of the year that the last rate reaches. A column is a year unless the labels, or you, say that it is shorter; rates are for a year either way. The tail is paid in the period after the last age. Discounting is to the end of the latest calendar period. Venter’s sums of squares cover every cell after the first age.',
  keywords: ['IBNR', 'outstanding claims', 'link ratio', 'age-to-age', 'LDF', 'Venter', 'reserve'],
  inputs: {
    ...triangleFields,
    average: choice({ label: 'Average of the link ratios' }, [
      { value: 'volume', label: 'Volume-weighted' },
      { value: 'simple', label: 'Simple' },
      { value: 'regression', label: 'Regression' },
    ])
      .withDefault('volume')
      .shown(),
    tail: number({ label: 'Tail factor', symbol: tex`f_{\text{tail}}`, above: 0 }).optional(),
    premiums: premiumsField('The factors then come from claims per unit of premium.').optional(),
    inflation: inflationField.optional().goesWith('triangle'),
    selected: list(
      { title: 'From age', letter: 'j', first: 0, labels: 'ages' },
      {
        label: 'Selected factors',
        symbol: tex`f^{\,\text{sel}}_{#}`,
        above: 0,
        blanks: true,
        hint: 'Leave an age blank to keep its average.',
      },
    )
      .optional()
      .goesWith('triangle'),
    excluded: records(
      { title: 'Ratio', letter: 'm', first: 1 },
      { label: 'Excluded link ratios', hint: 'Years and ages are counted from 0.' },
      {
        year: { label: 'Year i', symbol: 'i', ...POSITION },
        age: { label: 'From age j', symbol: 'j', ...POSITION },
      },
    )
      .optional()
      .goesWith('triangle'),
    ...paymentFields,
    period: periodField.goesWith('triangle'),
    examinedAge: number({
      label: 'Age to examine',
      symbol: 'j',
      hint: 'Counted from 0.',
      ...POSITION,
    }).withDefault(0),
  },
  examples,

  solve(work, inputs) {
    const { average, tail, premiums, triangle, selected } = inputs;

    work.section('The triangle');
    const timed = inputs.inflation ?? inputs.futureInflation ?? inputs.discountRate;
    const periods = periodsOf(work, triangle, inputs.period, timed && RATES_ARE_YEARLY);
    const inflation = inputs.inflation && pastInflation(work, triangle, inputs.inflation, periods);
    const runOff = inflation
      ? inflatedRunOff(work, inputs, inflation)
      : cumulativeRunOff(work, inputs);
    const basis = premiums ? runOffOf(perPremium(work, runOff.claims, premiums)) : runOff;
    warnIfNegative(work, runOff);

    work.section('Development factors');
    linkRatios(work, basis);
    const fate =
      average === 'volume' ? 'it still counts in the totals' : 'it is left out of the average';
    warnOfZeroStarts(work, basis, fate);
    const excluded = inputs.excluded && exclusions(work, runOff, inputs.excluded);
    if (selected) explainSelection(work, runOff, selected);
    const factors = developmentFactors(work, basis, { average, excluded, selected });
    work.imply('selected', () => Array.from(factors.values, (factor) => Float64Array.of(factor)));
    const toUltimate = project.factorsToUltimate(work, runOff, factors, tail);
    const pattern = toUltimate.values.includes(0)
      ? {}
      : project.developmentPattern(work, toUltimate);

    work.section('Ultimates and reserves');
    const completed = project.completedTriangle(work, runOff, factors);
    if (!inflation) project.implyProjections(work, completed, inputs.cumulative);
    work.chart(() => developmentChart(runOff, completed));
    const latest = project.latestClaims(work, runOff);
    const ultimates = project.chainLadderUltimates(work, runOff, latest, toUltimate);
    const lossRatios = premiums && ultimateLossRatios(work, runOff, ultimates, premiums);
    const reserves = project.chainLadderReserves(work, runOff, latest, ultimates);
    const totalLatest = totalOf(work, 'totalLatest', latest, {
      title: 'Total claims to date',
      symbol: 'L',
    });
    const totalUltimate = totalOf(work, 'totalUltimate', ultimates, {
      title: 'Total ultimate',
      symbol: tex`\hat U`,
    });
    const totalReserve = work.step('totalReserve', {
      title: 'Total reserve',
      symbol: tex`\hat R`,
      is: formula`${totalUltimate} - ${totalLatest}`,
    });

    work.section('When it is paid');
    const hasTail = tail !== undefined && tail.value !== 1;
    const moneyOf = inflation?.target;
    const payments = futurePayments(
      work,
      { runOff, completed, ultimates, hasTail, periods, moneyOf },
      inputs,
    );

    work.section('Checking the model');
    const averages = threeAverages(work, basis, inputs.examinedAge);
    const sumsOfSquares = adjustedSumsOfSquares(work, basis, factors);

    const { inflatedReserve, discountedReserve } = payments;
    work.conclude(
      prose`The total reserve is ${totalReserve}${inflation && ', in constant money'}.
        ${inflatedReserve && prose`With future inflation it is ${inflatedReserve}.`}
        ${discountedReserve && prose`Its present value is ${discountedReserve}.`}`,
      prose`Claims of ${totalLatest} to date are expected to grow to ${totalUltimate}, if each year
        develops as the earlier ones did. ${!hasTail && project.lastAgeNote(runOff)}`,
    );
    return {
      factors,
      toUltimate,
      ...pattern,
      completed,
      ultimates,
      lossRatios,
      reserves,
      totalUltimate,
      totalReserve,
      ...payments,
      averages,
      sumsOfSquares,
    };
  },
});

function ultimateLossRatios(work: Work, runOff: RunOff, ultimates: List, premiums: List): List {
  return work.list('lossRatios', runOff.years, {
    title: 'Ultimate claims per unit of premium',
    column: 'Per premium',
    symbol: tex`\hat Y_{#}`,
    worked: [project.typicalYear(runOff)],
    is: (i) => formula`${ultimates.at(i)} / ${premiums.at(i)}`,
  });
}
function warnIfNegative(work: Work, runOff: RunOff): void {
  const negative = firstNegative(runOff);
  if (negative) {
    const place = runOff.claims.place(negative);
    work.warn(
      `Cumulative claims are negative for ${place}. Check the sign.`,
      cellPath(...negative),
    );
  }
}
