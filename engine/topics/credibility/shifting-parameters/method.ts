import { significanceField } from '../../../derivations/common/significance';
import {
  byRiskInWords,
  experienceFields,
  experienceOf,
} from '../../../derivations/credibility/experience';
import { choice, group, number } from '../../../inputs';
import { defineMethod } from '../../../method/method';
import { formula, prose, refuse, replacing, sum, tex } from '../../../working';
import { examples } from './examples';
import {
  checked,
  covariancesByLag,
  historiesOf,
  meanAndLikelihood,
  numbersOf,
  stateModel,
  weightsOf,
} from './mixed-model';
import { formsOf } from './restricted-likelihood';
import { forecastChart, weightsChart } from './shifting-charts';
import {
  compareStructures,
  COMPONENTS,
  estimateVariances,
  STRUCTURES,
} from './shifting-structures';

const MOST_YEARS = 60;
const MOST_CELLS = 20_000;

const given = (id: keyof typeof COMPONENTS) => ({
  label: COMPONENTS[id].title,
  symbol: COMPONENTS[id].symbol,
});

const withShifts = (start: number, about: Parameters<typeof number>[0]) =>
  number(about).optional().shown().startingAt(start).when('structure', ['ar1', 'ma1']);

export default defineMethod({
  id: 'shifting-parameters',
  title: 'Shifting risk parameters',
  topic: 'credibility',
  position: 8,
  summary: 'Klugman’s mixed model, in which each risk drifts and recent years count for more.',
  conventions:
    'Variances are found by REML, with −((N − 1)/2) ln 2π in the log-likelihood. An MA(1)’s ρ is its lag-one correlation.',
  keywords: [
    'REML',
    'linear mixed model',
    'time series',
    'AR(1)',
    'MA(1)',
    'Klugman',
    'Mahler',
    'autocorrelation',
  ],
  inputs: {
    structure: choice({ label: 'Shifts' }, STRUCTURES),
    ...experienceFields,
    parameters: group(
      { label: 'Given parameters', hint: 'They are used in place of estimates.' },
      {
        betweenVariance: number({ ...given('betweenVariance'), atLeast: 0 }),
        processVariance: number({ ...given('processVariance'), atLeast: 0 }),
        shiftVariance: withShifts(0, { ...given('shiftVariance'), atLeast: 0 }),
        rho: withShifts(0.4, { ...given('rho'), above: -1, below: 1 }),
        mean: number({ label: 'Collective mean', symbol: tex`\mu` })
          .optional()
          .shown(),
      },
    ).optional(),
    significance: significanceField,
  },
  alternatives: [['values', 'totals']],
  examples,

  solve(work, inputs) {
    const { structure, parameters } = inputs;
    work.section('The model');
    const experience = experienceOf(work, inputs);
    const { claims, input } = experience;
    if (claims.columns.count > MOST_YEARS || claims.values.length > MOST_CELLS) {
      refuse(input, `The limit here is ${MOST_YEARS} years, and 20,000 cells in all.`);
    }
    const histories = historiesOf(experience);
    stateModel(work, structure);

    work.section('The variances');
    const { variances, maximum } = parameters
      ? { variances: checked(parameters, structure), maximum: undefined }
      : estimateVariances(work, experience, histories, structure);
    const covariances = covariancesByLag(work, claims, structure, variances);

    work.section('The mean and the likelihood');
    const { mean, restrictedLogLikelihood } = parameters?.mean
      ? { mean: parameters.mean, restrictedLogLikelihood: undefined }
      : meanAndLikelihood(
          work,
          claims,
          (centre) =>
            histories.map((each) => formsOf(each, structure, numbersOf(variances), centre)),
          variances,
        );

    work.section('The forecasts');
    const weights = weightsOf(work, experience, covariances, variances.processVariance);
    const overYears = (i: number, term: Parameters<typeof sum>[1]) =>
      sum(['j', claims.filledInRow(i)], term);
    const credibility = work.list('credibility', claims.rows, {
      title: 'Total weight',
      column: 'Credibility',
      symbol: 'Z_{#}',
      is: (i) => overYears(i, (j) => weights.at(i, j)),
    });
    const forecasts = work.list('forecasts', claims.rows, {
      title: 'Forecast for next year',
      name: 'Forecast',
      column: 'Forecast',
      symbol: tex`\hat X_{#}`,
      is: (i) =>
        formula`(1 - ${credibility.at(i)}) * ${mean} + ${overYears(i, (j) => formula`${weights.at(i, j)} * ${claims.at(i, j)}`)}`,
      mistake: {
        message:
          'The collective mean has been left out. It takes whatever weight the years do not.',
        is: ({ right }) => replacing(right, mean, 0),
      },
    });

    work.section('The structures compared');
    const comparison = maximum && compareStructures(work, experience, histories, inputs, maximum);

    work.chart(() => weightsChart(weights));
    work.chart(() => forecastChart(claims, forecasts));
    work.conclude(
      prose`Next year’s ${claims.rows.count > 1 ? 'forecasts are' : 'forecast is'} ${byRiskInWords(forecasts)}.`,
      prose`The collective mean is ${mean}. ${variances.rho && prose`Successive shifts have correlation ${variances.rho}.`} ${comparison?.verdict}`,
    );
    return {
      ...variances,
      mean,
      restrictedLogLikelihood,
      weights,
      credibility,
      forecasts,
      comparison: comparison?.results,
    };
  },
});
