import {
  balancedMean,
  blend,
  credibilityConstant,
  credibilityOf,
} from '../../../derivations/credibility/credibility-weights';
import {
  byRiskInWords,
  experienceFields,
  experienceOf,
  RISKS,
} from '../../../derivations/credibility/experience';
import {
  structuralParameters,
  summariseRisks,
} from '../../../derivations/credibility/structural-parameters';
import { choice, list, number } from '../../../inputs';
import { defineMethod } from '../../../method/method';
import {
  dottedSeries,
  formula,
  guide,
  labelOf,
  last,
  members,
  prose,
  refuse,
  tex,
} from '../../../working';
import type { Chart, ChartSeries, List, Quantity, Sentence, Work } from '../../../working';
import { examples } from './examples';

export default defineMethod({
  id: 'empirical-bayes',
  title: 'Empirical Bayes credibility',
  topic: 'credibility',
  position: 6,
  summary: 'Bühlmann and Bühlmann-Straub premiums, with the variances estimated from the data.',
  conventions:
    'There is a row for each risk, and a blank for a year not seen. A negative variance of the hypothetical means is reported as it is, with Z = 0.',
  keywords: ['EPV', 'VHM', 'nonparametric', 'process variance', 'hypothetical means', 'shrinkage'],
  inputs: {
    ...experienceFields,
    knownMean: number({ label: 'Known mean', symbol: tex`\mu`, hint: 'A manual rate.' }).optional(),
    collective: choice({ label: 'Collective mean' }, [
      { value: 'exposure-weighted', label: 'Weighted by exposure' },
      { value: 'credibility-weighted', label: 'Weighted by credibility' },
    ]).withDefault('exposure-weighted'),
    nextExposures: list(RISKS, {
      label: 'Next year’s exposures',
      symbol: "m'_{#}",
      atLeast: 0,
      blanks: true,
    }).optional(),
  },
  alternatives: [['values', 'totals']],
  examples,

  solve(work, inputs) {
    const { knownMean, nextExposures } = inputs;

    work.section('Each risk’s experience');
    const experience = experienceOf(work, inputs);
    const summary = summariseRisks(work, experience);
    const { weights, means } = summary;
    const risks = means.axis;

    work.section('Structural parameters');
    const { mean: overall, epv, vhm } = structuralParameters(work, experience, summary, knownMean);

    work.section('Credibility premiums');
    const k = credibilityConstant(work, epv, vhm);
    const credibility = work.list('credibility', risks, {
      title: 'Credibility',
      symbol: 'Z_{#}',
      decidedBy: [vhm],
      is: (i) => (k ? credibilityOf(weights.at(i), k) : 0),
    });
    const balancing = inputs.collective === 'credibility-weighted';
    if (balancing && knownMean)
      work.warn('The known mean is used, so it is not weighted by credibility.', 'collective');
    const mean = balancing && k && !knownMean ? balancedMean(work, credibility, means) : overall;
    const premiums = work.list('premiums', risks, {
      title: 'Premium per unit of exposure',
      column: 'Premium',
      symbol: 'P_{#}',
      is: (i) => blend(credibility.at(i), means.at(i), mean),
    });
    const nextPremiums = nextExposures && premiumsNextYear(work, premiums, nextExposures);
    work.chart(() => shrinkageChart(means, premiums, mean));

    work.conclude(
      k
        ? premiumsInWords(premiums)
        : prose`No risk earns any credibility, so each pays the collective mean, ${mean}.`,
      prose`The collective mean is ${mean}, the expected process variance ${epv} and the variance of
        the hypothetical means ${vhm}.
        ${nextPremiums && prose`With next year’s exposure, the total premium is ${byRiskInWords(nextPremiums)}.`}`,
    );
    return { mean, epv, vhm, k, means, credibility, premiums, nextPremiums };
  },
});

function premiumsNextYear(work: Work, premiums: List, exposures: List): List {
  const beyond = last(exposures.axis);
  if (beyond > last(premiums.axis))
    refuse(exposures.path([beyond]), 'There is no risk for this exposure.');
  return work.list('nextPremiums', premiums.axis, {
    title: 'Next year’s total premium',
    column: 'Next year',
    symbol: "P'_{#}",
    is: (i) => (exposures.has(i) ? formula`${exposures.at(i)} * ${premiums.at(i)}` : undefined),
  });
}

const premiumsInWords = (premiums: List): Sentence =>
  prose`The credibility ${premiums.axis.count > 1 ? 'premiums are' : 'premium is'} ${byRiskInWords(premiums)}.`;

const MOST_DRAWN = 12;

function shrinkageChart(means: List, premiums: List, mean: Quantity): Chart {
  const { axis } = means;
  const series = members(axis)
    .slice(0, MOST_DRAWN)
    .map((i): ChartSeries =>
      dottedSeries(axis.labels ? labelOf(axis, i) : `Risk ${i}`, [
        [0, means.value(i)],
        [1, premiums.value(i)],
      ]),
    );
  const partial = axis.count > MOST_DRAWN ? ` The first ${MOST_DRAWN} risks are drawn.` : '';
  return {
    title: 'Shrinkage',
    description: `Each risk’s own mean is pulled towards the collective mean by the fraction 1 − Z.${partial}`,
    x: { title: 'Estimate', labels: ['Own mean', 'Credibility premium'] },
    y: { title: 'Claims per unit of exposure' },
    series: [...series, guide('Collective mean', [-0.5, mean.value], [1.5, mean.value])],
  };
}
