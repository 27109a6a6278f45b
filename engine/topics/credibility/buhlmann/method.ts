import {
  blend,
  CREDIBILITY,
  credibilityChart,
  credibilityOf,
  EPV,
  knownConstant,
  VHM,
} from '../../../derivations/credibility/credibility-weights';
import { list, number, optional, requireOnePer, withDefault } from '../../../inputs';
import type { Dimension } from '../../../inputs';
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
    exposures: optional(list(YEARS, { label: 'Exposures', symbol: 'm_{#}', atLeast: 0 })),
    nextExposure: withDefault(
      1,
      number({ label: 'Next year’s exposure', symbol: "m'", atLeast: 0 }),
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
    const exposure = work.step(
      'exposure',
      {
        title: exposures ? 'Total exposure' : 'Years of experience',
        symbol: exposures ? 'm' : 'n',
      },
      exposures ? sum(years, (j) => exposures.at(j)) : years.count,
    );
    work.mistake(
      'ownMean',
      'The claims have been averaged over the years. Divide by the total exposure.',
      ({ right }) => replacing(right, exposure, years.count),
    );
    const ownMean = work.step(
      'ownMean',
      { title: 'Claims per unit of exposure', symbol: tex`\bar X` },
      formula`1 / ${exposure} * ${sum(years, (j) => claims.at(j))}`,
    );

    work.section('The credibility premium');
    const k = knownConstant(work, epv, vhm);
    work.mistake(
      'credibility',
      'The number of years has been used. The weight is the total exposure.',
      () => k && credibilityOf(years.count, k),
    );
    const credibility = work.step('credibility', CREDIBILITY, k ? credibilityOf(exposure, k) : 0);
    work.mistake(
      'premiumPerUnit',
      'The weights have been swapped: $Z$ belongs to the risk’s own experience.',
      () => blend(credibility, mean, ownMean),
    );
    const premiumPerUnit = work.step(
      'premiumPerUnit',
      { title: 'Premium for one unit of exposure', symbol: 'P' },
      blend(credibility, ownMean, mean),
    );
    const scaled = nextExposure.value !== 1;
    const premium = scaled
      ? work.step(
          'premium',
          { title: 'Premium for next year’s exposure', symbol: "P'" },
          formula`${nextExposure} * ${premiumPerUnit}`,
        )
      : premiumPerUnit;

    work.chart(() => credibilityChart(k, exposure));
    work.conclude(
      prose`The credibility premium is ${premium}${scaled && prose`, or ${premiumPerUnit} a unit of exposure`}.`,
      prose`The risk’s own average, ${ownMean}, has a weight of ${percent(credibility)}. The rest goes to the collective mean, ${mean}.`,
    );
    return { ownMean, k, credibility, premiumPerUnit, premium };
  },
});
