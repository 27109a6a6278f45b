import { exceededField } from '../../../derivations/common/exceeded';
import {
  largestLoss,
  riskMeasures,
  tailProbability,
} from '../../../derivations/extremes/excess-tail';
import type { ExcessTail } from '../../../derivations/extremes/excess-tail';
import { shapeField } from '../../../derivations/extremes/shape';
import { gpd } from '../../../distributions/families/gpd';
import { group, number, probability } from '../../../inputs';
import { defineMethod } from '../../../method/method';
import {
  algebra,
  formula,
  joined,
  pathOf,
  percent,
  prose,
  refuse,
  tex,
  Variable,
  withNumbers,
} from '../../../working';
import type { Quantity, Work } from '../../../working';
import { tailChart } from './charts';
import { examples } from './examples';
import { layerCost } from './layer';

const chanceField = (symbol: string, level: string) =>
  number({
    label: 'Chance of exceeding it',
    meaning: `chance of exceeding ${level}`,
    symbol,
    above: 0,
    atMost: 1,
    advice: 'Type it as 0.05 or 5%.',
  });

export default defineMethod({
  id: 'gpd-tail',
  title: 'Generalized Pareto tail',
  topic: 'extremes',
  position: 4,
  summary: 'Layer costs, VaR, TVaR and the largest loss, from a GPD above a threshold.',
  conventions: 'ξ may have any sign. β is given, or found from a second exceedance.',
  keywords: [
    'generalised Pareto',
    'GPD',
    'peaks over threshold',
    'POT',
    'excess of loss',
    'MDA',
    'expected shortfall',
    'maximum claim',
  ],
  inputs: {
    xi: shapeField(),
    threshold: number({ label: 'Threshold', symbol: 'u' }),
    exceedance: chanceField('q', 'the threshold'),
    beta: number({ label: 'Scale β', symbol: tex`\beta`, above: 0 }).optional(),
    second: group(
      { label: 'A second exceedance' },
      {
        level: number({ label: 'Higher level', symbol: 'u_2' }),
        exceedance: chanceField('q_2', 'the higher level'),
      },
    ).optional(),
    layer: group(
      { label: 'Layer' },
      {
        attachment: number({ label: 'Attachment point', symbol: 'a' }),
        limit: number({
          label: 'Limit',
          symbol: 'L',
          above: 0,
          mayBeInfinite: true,
          hint: 'The most that it pays. Leave it blank for no limit.',
        })
          .optional()
          .shown(),
      },
    ).optional(),
    p: probability({ label: 'Percentile', symbol: 'p', hint: 'For VaR and TVaR.' }).optional(),
    x: exceededField('x').optional(),
  },
  alternatives: [['beta', 'second']],
  examples,

  solve(work, inputs) {
    const { xi, threshold, exceedance, second, layer, p, x } = inputs;

    work.section('The excess over the threshold');
    const general = gpd.with({ xi, beta: new Variable(tex`\beta`) });
    work.algebra('model', {
      supports: ['input:xi'],
      title: 'The generalized Pareto distribution',
      why: tex`Over a high threshold the excess $Y = X - u$ is close to a GPD, with the same $\xi$ as the limit of the maxima.`,
      lines: [algebra`S_Y(y) = ${general.formulas.survival(new Variable('y'))}`],
    });
    const beta = second
      ? scaleFrom(work, inputs, second)
      : (inputs.beta ?? refuse('beta', 'Fill in β.'));
    const tail = { xi, beta, threshold, exceedance };
    const maximum = largestLoss(work, tail);

    work.section('The layer');
    const cost = layer && layerCost(work, tail, layer);

    work.section('The tail');
    const chance = x && tailProbability(work, tail, x);
    const risk = p && riskMeasures(work, tail, p);

    work.chart(() => tailChart(tail, layer));
    const [answer, ...rest] = [
      cost && prose`The layer’s expected cost is ${cost.layerCost}.`,
      risk &&
        prose`At ${percent(p)} the value at risk is ${risk.valueAtRisk} and the TVaR ${risk.tailValueAtRisk}.`,
      chance && prose`A loss exceeds ${x} with probability ${chance}.`,
      xi.value < 0 ? prose`No loss can exceed ${maximum}.` : undefined,
      cost?.layerCostPerPayment &&
        prose`Given that the layer pays, it pays ${cost.layerCostPerPayment} on average.`,
      prose`The excess over ${threshold} has scale $\beta$ = ${beta}.`,
    ].filter((sentence) => sentence !== undefined);
    work.conclude(answer ?? '', joined(...rest));
    return { beta, maximum, ...cost, ...risk, probability: chance };
  },
});

function scaleFrom(
  work: Work,
  { xi, threshold, exceedance }: Omit<ExcessTail, 'beta'>,
  second: Readonly<Record<'level' | 'exceedance', Quantity>>,
): Quantity {
  if (second.level.value <= threshold.value) {
    refuse(pathOf(second.level), 'The second level must be above the threshold.');
  }
  if (second.exceedance.value >= exceedance.value) {
    refuse(
      pathOf(second.exceedance),
      'The higher level must be exceeded less often than the threshold.',
    );
  }
  const gap = work.step('gap', {
    title: 'Excess at the second level',
    symbol: 'y_2',
    is: formula`${second.level} - ${threshold}`,
  });
  const ratio = work.step('conditionalExceedance', {
    title: 'Chance of reaching it, given that the threshold is passed',
    symbol: 's',
    is: formula`${second.exceedance} / ${exceedance}`,
    mistake: {
      message: 'The second chance has not been made conditional on passing the threshold.',
      is: () => second.exceedance,
    },
  });
  const survival = gpd.with({ xi, beta: new Variable(tex`\beta`) }).formulas.survival(gap);
  work.algebra('equation', {
    title: 'Equate it to the survival function',
    lines: [algebra`${withNumbers(survival)} = ${withNumbers(ratio)}`],
  });
  return work.step('beta', {
    title: 'Scale',
    symbol: tex`\beta`,
    is:
      xi.value === 0
        ? formula`-${gap} / ln(${ratio})`
        : formula`${xi} * ${gap} / (${ratio}^(-${xi}) - 1)`,
  });
}
