import {
  blend,
  CREDIBILITY,
  credibilityChart,
  credibilityOf,
  EPV,
  knownConstant,
  VHM,
} from '../../../derivations/credibility/credibility-weights';
import { list, number, requireOnePer, type Dimension } from '../../../inputs';
import { defineMethod } from '../../../method/method';
import { formula, members, percent, prose, refuse, replacing, sum, tex } from '../../../working';
import { examples } from './examples';

const YEARS: Dimension = { title: 'Year', letter: 'j', first: 1 };

export default defineMethod({
  id: 'buhlmann',
  title: 'Bühlmann premium',
  topic: 'credibility',
  position: 5,
  summary: 'One risk’s Bühlmann or Bühlmann-Straub premium, from a known mean, EPV and VHM.',
  conventions: 'Claims are totals for each year. Exposures are 1 unless given.',
  keywords: [
    'Straub',
    'greatest accuracy',
    'EPV',
    'VHM',
    'book premium',
    'manual rate',
    'credibility factor',
  ],
  inputs: {
    mean: number({
      label: 'Collective mean',
      symbol: tex`\mu`,
      hint: 'For one unit of exposure, as the variances are.',
    }),
    epv: number({ label: EPV.title, symbol: EPV.symbol, atLeast: 0 }),
    vhm: number({ label: VHM.title, symbol: VHM.symbol, atLeast: 0 }),
    claims: list(YEARS, { label: 'Total claims', symbol: 'S_{#}' }),
    exposures: list(YEARS, { label: 'Exposures', symbol: 'm_{#}', atLeast: 0 }).optional(),
    nextExposure: number({ label: 'Next year’s exposure', symbol: "m'", atLeast: 0 }).withDefault(
      1,
    ),
  },
  examples,

  solve(work, { mean, epv, vhm, claims, exposures, nextExposure }) {
    const years = claims.axis;
    if (exposures) {
      requireOnePer(years, exposures);
      const unexposed = members(years).find(
        (j) => exposures.value(j) === 0 && claims.value(j) !== 0,
      );
      if (unexposed)
        refuse(exposures.path([unexposed]), 'This year has claims, so it must have some exposure.');
      if (exposures.values.every((each) => each === 0))
        refuse('exposures', 'There is no exposure in any year.');
    }

    work.section('The risk’s experience');
    const exposure = work.step('exposure', {
      title: exposures ? 'Total exposure' : 'Years of experience',
      symbol: exposures ? 'm' : 'n',
      is: exposures ? sum(years, (j) => exposures.at(j)) : years.count,
    });
    const ownMean = work.step('ownMean', {
      title: 'Claims per unit of exposure',
      symbol: tex`\bar X`,
      is: formula`1 / ${exposure} * ${sum(years, (j) => claims.at(j))}`,
      mistake: {
        message: 'The claims have been averaged over the years. Divide by the total exposure.',
        is: ({ right }) => replacing(right, exposure, years.count),
      },
    });

    work.section('The credibility premium');
    const k = knownConstant(work, epv, vhm);
    const credibility = work.step('credibility', {
      ...CREDIBILITY,
      is: k ? credibilityOf(exposure, k) : 0,
      mistake: {
        message: 'The number of years has been used. The weight is the total exposure.',
        is: () => k && credibilityOf(years.count, k),
      },
    });
    const premiumPerUnit = work.step('premiumPerUnit', {
      title: 'Premium for one unit of exposure',
      symbol: 'P',
      is: blend(credibility, ownMean, mean),
      mistake: {
        message: 'The weights have been swapped: $Z$ belongs to the risk’s own experience.',
        is: () => blend(credibility, mean, ownMean),
      },
    });
    const scaled = nextExposure.value !== 1;
    const premium = scaled
      ? work.step('premium', {
          title: 'Premium for next year’s exposure',
          symbol: "P'",
          is: formula`${nextExposure} * ${premiumPerUnit}`,
        })
      : premiumPerUnit;

    work.chart(() => credibilityChart(k, exposure));
    work.conclude(
      prose`The credibility premium is ${premium}${scaled && prose`, or ${premiumPerUnit} a unit of exposure`}.`,
      prose`The risk’s own average, ${ownMean}, has a weight of ${percent(credibility)}. The rest goes to the collective mean, ${mean}.`,
    );
    return { ownMean, k, credibility, premiumPerUnit, premium };
  },
});
