/** One factor's new differentials, from the losses and premiums on its margin. */
import { inSentence } from '../../../text/names';
import { formula, labelOf, members, plus, prose, refuse, sum, tex } from '../../../working';
import type { List, Quantity, Work } from '../../../working';
import type { RatingFactor } from './rating-plan';

export interface Experience {
  readonly losses: List;
  /** At current rates. */
  readonly premiums: List;
  readonly basePremium: Quantity;
  /** The input that the premiums came from. */
  readonly premiumInput: List;
}

const MOST_NAMED = 4;
const NEW = {
  title: 'New differentials',
  column: 'New differential',
  symbol: "d'_{#}",
};

export function newDifferentials(
  work: Work,
  id: string,
  factor: RatingFactor,
  experience: Experience,
  approach: 'loss-ratio' | 'loss-cost',
): List {
  const { levels, current, base } = factor;
  const losses = margin(work, `${id}Losses`, factor, experience.losses, 'Losses');
  const premiums = margin(work, `${id}Premiums`, factor, experience.premiums, 'Premiums');
  checkMargins(work, factor, experience, losses, premiums);
  const baseName = labelOf(levels, base);

  if (approach === 'loss-ratio') {
    const ratios = work.list(`${id}LossRatios`, levels, {
      title: 'Loss ratios',
      column: 'Loss ratio',
      symbol: tex`\mathrm{LR}_{#}`,
      is: (k) => formula`${losses.at(k)} / ${premiums.at(k)}`,
    });
    const why = prose`Each moves with its loss ratio, relative to that of the base level, ${baseName}.`;
    return work.list(`${id}Differentials`, levels, {
      ...NEW,
      name: `New ${inSentence(levels.title)} differential for #`,
      why,
      is: (k) =>
        k === base ? 1 : formula`${current.at(k)} * (${ratios.at(k)} / ${ratios.at(base)})`,
      mistake: {
        message:
          'The ratio of loss ratios has been taken as the new differential. It multiplies the current one.',
        is: ({ i: k }) => formula`${ratios.at(k)} / ${ratios.at(base)}`,
      },
    });
  }

  const exposures = work.list(`${id}Exposures`, levels, {
    title: 'Exposures',
    symbol: 'e_{#}',
    why: `Policies, each weighted by its differentials for any other factors, so that a different
        mix of those does not distort this one.`,
    is: (k) => formula`${premiums.at(k)} / (${experience.basePremium} * ${current.at(k)})`,
  });
  const costs = work.list(`${id}LossCosts`, levels, {
    title: 'Loss costs',
    column: 'Loss cost',
    symbol: tex`\mathrm{LC}_{#}`,
    is: (k) => formula`${losses.at(k)} / ${exposures.at(k)}`,
  });
  const why = prose`Each is its loss cost over that of the base level, ${baseName}.`;
  return work.list(`${id}Differentials`, levels, {
    ...NEW,
    name: `New ${inSentence(levels.title)} differential for #`,
    why,
    is: (k) => (k === base ? 1 : formula`${costs.at(k)} / ${costs.at(base)}`),
  });
}

/** Totals over the classes at each level. With one factor, the classes are the levels. */
function margin(work: Work, id: string, factor: RatingFactor, byClass: List, name: string): List {
  if (byClass.axis.count === factor.levels.count) return byClass;
  return work.list(id, factor.levels, {
    title: `${name} at each level`,
    column: name,
    symbol: byClass.identity.symbol,
    is: (k) => {
      // A few classes read better by name than as a Σ over their numbers.
      const classes = factor.classesAt(k);
      if (classes.length <= MOST_NAMED) return plus(...classes.map((c) => byClass.at(c)));
      return sum(['c', classes], (c) => byClass.at(c));
    },
  });
}

function checkMargins(
  work: Work,
  factor: RatingFactor,
  experience: Experience,
  losses: List,
  premiums: List,
) {
  for (const k of members(factor.levels)) {
    const level = `${factor.name} “${labelOf(factor.levels, k)}”`;
    const firstClass = factor.classesAt(k).slice(0, 1);
    if (premiums.value(k) === 0) {
      refuse(
        experience.premiumInput.path(firstClass),
        `${level} has no premium, so it has no loss ratio. Give it some, or remove the level.`,
      );
    }
    if (losses.value(k) > 0) continue;
    const cell = experience.losses.path(firstClass);
    if (k === factor.base) {
      refuse(
        cell,
        `The base level, ${level}, has no losses, and the others are divided by them. Choose another base.`,
      );
    }
    work.warn(`${level} has no losses, so its new differential is 0.`, cell);
  }
}
