import { barChart } from '../../../charts/bar-chart';
import { along } from '../../../derivations/common/along';
import { checkSymmetric, squareField } from '../../../derivations/common/symmetric';
import { totalOf } from '../../../derivations/common/total';
import { number, requireOnePer } from '../../../inputs';
import { defineMethod } from '../../../method/method';
import { inSentence } from '../../../text/names';
import { formula, members, prose, refuse, sum, tex, type List } from '../../../working';
import {
  ACCOUNTS,
  eventCovariances,
  eventLossesField,
  probabilitiesField,
  sharedVariances,
} from './event-table';
import { examples } from './examples';
import { buildUpLoads, loadOn, renewalLoads } from './loads';

const MOST_ACCOUNTS = 100;

export default defineMethod({
  id: 'risk-load',
  title: 'Sharing a risk load',
  topic: 'risk-loads',
  position: 1,
  summary:
    'Allot a portfolio’s load by marginal surplus, marginal variance, Shapley value or covariance share.',
  conventions:
    'The loads are renewal loads, and the variance multiplier gives the same portfolio load as the surplus one. Build-up loads follow the order given.',
  keywords: [
    'Mango',
    'game theory',
    'renewal additivity',
    'build-up',
    'catastrophe',
    'event table',
    'allocation',
  ],
  inputs: {
    covariance: squareField(ACCOUNTS, {
      label: 'Covariances',
      symbol: tex`\sigma_{#,#}`,
    }).optional(),
    eventLosses: eventLossesField.optional(),
    probabilities: probabilitiesField.goesWith('eventLosses'),
    z: number({ label: 'Standard deviations of surplus', symbol: 'z', above: 0 }),
    returnOnSurplus: number({
      label: 'Return on surplus',
      isRate: true,
      symbol: 'y',
      above: 0,
      below: 5,
      advice: 'Type it as 0.1 or 10%.',
    }),
  },
  alternatives: [['covariance', 'eventLosses']],
  examples,

  solve(work, { eventLosses, probabilities, z, returnOnSurplus, ...given }) {
    work.section('The portfolio');
    const entered =
      eventLosses ?? given.covariance ?? refuse('covariance', 'Fill in the covariances.');
    if (entered.columns.count > MOST_ACCOUNTS)
      refuse(entered.path(), `The limit is ${MOST_ACCOUNTS} accounts.`);
    if (eventLosses && probabilities) requireOnePer(eventLosses.rows, probabilities);
    else checkSymmetric(work, entered, entered.rows.count);
    const events =
      eventLosses && probabilities && eventCovariances(work, eventLosses, probabilities);
    const covariance = events?.covariance ?? entered;
    const accounts = { ...covariance.rows, named: true };
    const byAccount = along(work, accounts);

    const shares = byAccount('rowTotals', {
      title: 'Covariance with the portfolio',
      symbol: 'C_{#}',
      is: (i) => sum(['k', members(accounts)], (k) => covariance.at(i, k)),
    });
    const variance = totalOf(work, 'variance', shares, {
      title: 'Variance of the portfolio',
      symbol: 'V',
    });
    if (variance.value <= 0)
      refuse(
        entered.path(),
        'The portfolio’s variance is not positive, so there is no load to share.',
      );
    const { multiplier, portfolioLoad, lambda } = loadOn(work, variance, z, returnOnSurplus);

    work.section('Renewal loads');
    const renewal = renewalLoads(work, { covariance, shares, variance, multiplier, lambda });
    const { marginalSurplus, marginalVariance, shapley } = renewal;
    const allotted =
      eventLosses && events && sharedVariances(work, eventLosses, events.spreads, covariance);
    const covarianceShare =
      allotted &&
      byAccount('covarianceShare', {
        title: 'Covariance share',
        name: 'Covariance-share load',
        symbol: tex`r^{\text{CS}}_{#}`,
        is: (i) => formula`${lambda} * ${allotted.at(i)}`,
      });
    if (!allotted)
      work.note(
        'The covariance share splits each event’s covariance, so it needs an event table.',
        ['covarianceShare'],
      );

    work.section('Do they add up?');
    const added = (id: string, name: string, short: string, loads: List) =>
      totalOf(work, `${id}Total`, loads, {
        title: `${name} loads together`,
        name: `Total of the ${inSentence(name)} loads`,
        symbol: tex`r^{\text{${short}}}`,
      });
    const totals = {
      marginalSurplus: added('marginalSurplus', 'Marginal surplus', 'MS', marginalSurplus),
      marginalVariance: added('marginalVariance', 'Marginal variance', 'MV', marginalVariance),
      shapley: added('shapley', 'Shapley', 'Sh', shapley),
      covarianceShare:
        covarianceShare && added('covarianceShare', 'Covariance share', 'CS', covarianceShare),
    };

    work.section('Build-up loads');
    const buildUp = buildUpLoads(work, covariance, multiplier, lambda);

    work.chart(() =>
      barChart({
        title: 'Renewal loads',
        description: 'Each account’s load by each method.',
        measure: 'Risk load',
        bars: {
          'Marginal surplus': marginalSurplus,
          'Marginal variance': marginalVariance,
          Shapley: shapley,
          'Covariance share': covarianceShare,
        },
      }),
    );
    work.conclude(
      prose`The portfolio’s load is ${portfolioLoad}. At renewal, marginal surplus collects ${totals.marginalSurplus}, marginal variance
        ${totals.marginalVariance} and Shapley’s method ${totals.shapley}.`,
      prose`A method is renewal additive if it always collects the portfolio’s load. Shapley’s is${covarianceShare && ', as is the covariance share'}; the marginal methods are not.`,
    );
    return {
      portfolioLoad,
      marginalSurplus,
      marginalVariance,
      shapley,
      covarianceShare,
      totals,
      buildUp,
    };
  },
});
