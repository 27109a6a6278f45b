import { exceededField } from '../../../derivations/common/exceeded';
import { orderStatistics, sampleField } from '../../../derivations/common/sample';
import {
  largestLoss,
  riskMeasures,
  tailProbability,
} from '../../../derivations/extremes/excess-tail';
import { extremeFitFields, fitExtremes } from '../../../derivations/extremes/extreme-fit';
import { stateFamily } from '../../../derivations/fitting/assessment';
import { estimatesInWords } from '../../../derivations/fitting/model';
import { roundedForInput } from '../../../derivations/models/handing-on';
import { gpd } from '../../../distributions/families/gpd';
import { number, probability } from '../../../inputs';
import { defineMethod } from '../../../method/method';
import { countBelow } from '../../../numerics/sorted';
import { formatNumber, formula, percent, prose, refuse, tex } from '../../../working';
import type { List, Quantity, Work } from '../../../working';
import { returnLevels, thresholdPlot } from './charts';
import { examples } from './examples';

export default defineMethod({
  id: 'gpd-fit',
  title: 'Fit a GPD over a threshold',
  topic: 'extremes',
  position: 5,
  summary: 'Maximum likelihood on the excesses, with the mean-excess plot to choose the threshold.',
  conventions:
    'It uses the claims strictly above the threshold, which is the upper quartile unless given. The band on the return levels treats the share above it as known.',
  keywords: [
    'generalized Pareto',
    'peaks over threshold',
    'POT',
    'mean residual life',
    'VaR',
    'TVaR',
    'MLE',
  ],
  inputs: {
    sample: sampleField('All the claims, in any order.'),
    threshold: number({
      label: 'Threshold',
      symbol: 'u',
      hint: 'A click on the mean-excess plot sets it.',
    })
      .optional()
      .shown(),
    p: probability({ label: 'Percentile', symbol: 'p', hint: 'For VaR and TVaR.' }).optional(),
    tailAt: exceededField('x').optional(),
    ...extremeFitFields,
  },
  examples,

  solve(work, inputs) {
    const { sample, p, tailAt } = inputs;
    work.section('The excesses');
    const total = work.step('claims', {
      title: 'Number of claims',
      symbol: 'N',
      is: sample.axis.count,
    });
    const ordered = orderStatistics(work, sample);
    const threshold = inputs.threshold ?? upperQuartile(work, ordered);
    const { n, excesses } = excessesOver(
      work,
      ordered,
      threshold,
      inputs.threshold ? 'threshold' : 'sample',
    );
    const exceedance = work.step('exceedance', {
      title: 'Share of claims over the threshold',
      symbol: 'q',
      is: formula`${n} / ${total}`,
    });
    stateFamily(
      work,
      gpd,
      'Excesses over a high threshold tend to this family. Here $x$ is an excess.',
    );

    // The first chart is the one by which the threshold is chosen.
    work.chart(() => thresholdPlot(ordered, threshold, fitted.severity));
    const data = {
      input: inputs.threshold ? 'threshold' : 'sample',
      n,
      exact: excesses,
      entered: excesses,
      called: { one: 'Excess', several: 'Excesses' },
    };
    const { fitted, precision, verdicts, shape, results } = fitExtremes(work, gpd, data, inputs);
    const { xi, beta } = fitted.parameters;
    if (!xi || !beta) throw new Error('The GPD has the parameters xi and beta');

    work.section('The tail');
    const tail = { xi, beta, threshold, exceedance };
    const maximum = largestLoss(work, tail);
    const chance = tailAt && tailProbability(work, tail, tailAt);
    const risk = p && riskMeasures(work, tail, p);
    work.chart(() => returnLevels(tail, excesses, fitted, precision));

    work.handOn({
      label: 'Price a layer',
      method: 'gpd-tail',
      inputs: {
        ...roundedForInput(tail),
        second: null,
        layer: { attachment: threshold.value },
        p: null,
        x: null,
      },
    });
    work.conclude(
      prose`The ${n} excesses over ${threshold} have a GPD with ${estimatesInWords(fitted)}.`,
      prose`${risk && prose`At ${percent(p)} the value at risk is ${risk.valueAtRisk} and the TVaR ${risk.tailValueAtRisk}.`}
        ${chance && prose`A claim exceeds ${tailAt} with probability ${chance}.`} ${shape} ${verdicts}`,
    );
    return {
      threshold,
      exceedances: n,
      exceedance,
      ...results,
      maximum,
      probability: chance,
      ...risk,
    };
  },
});

function upperQuartile(work: Work, ordered: List): Quantity {
  const threshold = work.step('threshold', {
    title: 'Threshold',
    symbol: 'u',
    why: 'None was given, so a quarter of the claims lie above it. Check it on the mean-excess plot.',
    is: ordered.at(Math.ceil(0.75 * ordered.axis.count)),
  });
  work.imply('threshold', () => [Float64Array.of(threshold.value)]);
  return threshold;
}

const FEWEST_EXCESSES = 3;

function excessesOver(work: Work, ordered: List, threshold: Quantity, input: string) {
  const below = countBelow(ordered.values, threshold.value, true);
  const count = ordered.axis.count - below;
  if (count < FEWEST_EXCESSES) {
    refuse(
      input,
      `A fit needs at least ${FEWEST_EXCESSES} claims above the threshold, and ${formatNumber(threshold.value)} leaves ${count}. Lower it, or add claims.`,
    );
  }
  const n = work.step('exceedances', {
    title: 'Claims over the threshold',
    symbol: 'n',
    is: count,
  });
  const excesses = work.list(
    'excesses',
    { title: 'Rank', letter: 'j', first: 1, count },
    {
      title: 'Excesses, in order',
      column: 'Excess',
      symbol: tex`y_{#}`,
      is: (j) => formula`${ordered.at(below + j)} - ${threshold}`,
    },
  );
  return { n, excesses };
}
