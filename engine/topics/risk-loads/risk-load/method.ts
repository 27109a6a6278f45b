import { barChart } from '../../../charts/bar-chart';
import { along } from '../../../derivations/common/along';
import { checkSymmetric, squareField } from '../../../derivations/common/symmetric';
import { totalOf } from '../../../derivations/common/total';
import { number, requireOnePer } from '../../../inputs';
import { defineMethod } from '../../../method/method';
import { formula, members, prose, refuse, sum, tex } from '../../../working';
import type { List, Matrix, Quantity, Work } from '../../../working';
import {
  ACCOUNTS,
  eventCovariances,
  eventLossesField,
  probabilitiesField,
  sharedVariances,
} from './event-table';
import { examples } from './examples';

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
    const multiplier = work.step('surplusMultiplier', {
      title: 'Load for each unit of standard deviation',
      symbol: 'm',
      why: 'The return on $z$ deviations of surplus. The load itself serves as part of that surplus, hence the divisor.',
      is: formula`${z} * ${returnOnSurplus} / (1 + ${returnOnSurplus})`,
      mistake: {
        message: 'The multiplier has not been divided by $1 + y$.',
        is: () => formula`${z} * ${returnOnSurplus}`,
      },
    });
    const portfolioLoad = work.step('portfolioLoad', {
      title: 'Load for the portfolio',
      symbol: 'r',
      is: formula`${multiplier} * sqrt(${variance})`,
    });
    const lambda = work.step('varianceMultiplier', {
      title: 'Load for each unit of variance',
      symbol: tex`\lambda`,
      why: 'Chosen to give the same load for the portfolio.',
      is: formula`${portfolioLoad} / ${variance}`,
    });

    work.section('Renewal loads');
    const without = byAccount('varianceWithout', {
      title: 'Variance without it',
      symbol: 'W_{#}',
      why: 'At renewal, each account is priced as if it were the last to join.',
      is: (i) => formula`${variance} - 2 * ${shares.at(i)} + ${covariance.at(i, i)}`,
    });
    const marginalSurplus = byAccount('marginalSurplus', {
      title: 'Marginal surplus',
      symbol: tex`r^{\text{MS}}_{#}`,
      is: (i) => formula`${multiplier} * (sqrt(${variance}) - sqrt(${without.at(i)}))`,
      mistake: {
        message:
          'The root of a difference of variances has been taken. Take the difference of the standard deviations.',
        is: ({ i }) => formula`${multiplier} * sqrt(${variance} - ${without.at(i)})`,
      },
    });
    const marginalVariance = byAccount('marginalVariance', {
      title: 'Marginal variance',
      symbol: tex`r^{\text{MV}}_{#}`,
      is: (i) => formula`${lambda} * (${variance} - ${without.at(i)})`,
    });
    const shapley = byAccount('shapley', {
      title: 'Shapley',
      symbol: tex`r^{\text{Sh}}_{#}`,
      why: 'Its own variance and each covariance once, where marginal variance counts them twice.',
      is: (i) => formula`${lambda} * ${shares.at(i)}`,
      mistake: {
        message:
          'The covariances have been counted twice. Shapley gives each account half of the doubled covariance.',
        is: ({ i }) => marginalVariance.at(i),
      },
    });
    const allotted =
      eventLosses && events && sharedVariances(work, eventLosses, events.spreads, covariance);
    const covarianceShare =
      allotted &&
      byAccount('covarianceShare', {
        title: 'Covariance share',
        symbol: tex`r^{\text{CS}}_{#}`,
        is: (i) => formula`${lambda} * ${allotted.at(i)}`,
      });
    if (!allotted)
      work.note('The covariance share splits each event’s covariance, so it needs an event table.');

    work.section('Do they add up?');
    const added = (id: string, name: string, short: string, loads: List) =>
      totalOf(work, `${id}Total`, loads, {
        title: `${name} loads together`,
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

function buildUpLoads(work: Work, covariance: Matrix, multiplier: Quantity, lambda: Quantity) {
  const accounts = { ...covariance.rows, named: true };
  const worked = [accounts.count];
  const added = work.list('addedVariance', accounts, {
    title: 'Variance added',
    symbol: 'D_{#}',
    why: 'Now the accounts join in the order given, each priced against those before it. These loads add up, but depend on the order.',
    worked,
    is: (i) =>
      i === 1
        ? covariance.at(1, 1)
        : formula`${covariance.at(i, i)} + 2 * ${sum(['k', { from: 1, to: i - 1 }], (k) => covariance.at(i, k))}`,
  });
  const reached = work.list('varianceSoFar', accounts, {
    title: 'Variance so far',
    symbol: 'V_{#}',
    worked,
    is: (i, self) => (i === 1 ? added.at(1) : formula`${self.at(i - 1)} + ${added.at(i)}`),
  });
  return {
    marginalSurplus: work.list('buildUpSurplus', accounts, {
      title: 'Marginal surplus',
      symbol: tex`b^{\text{MS}}_{#}`,
      worked,
      is: (i) =>
        i === 1
          ? formula`${multiplier} * sqrt(${reached.at(1)})`
          : formula`${multiplier} * (sqrt(${reached.at(i)}) - sqrt(${reached.at(i - 1)}))`,
    }),
    marginalVariance: work.list('buildUpVariance', accounts, {
      title: 'Marginal variance',
      symbol: tex`b^{\text{MV}}_{#}`,
      worked,
      is: (i) => formula`${lambda} * ${added.at(i)}`,
    }),
  };
}
