import { barChart } from '../../../charts/bar-chart';
import {
  dispersionOf,
  fitPoissonModel,
  negativeMargin,
} from '../../../derivations/reserving/poisson-model';
import { axesOf, triangleFields } from '../../../derivations/reserving/run-off';
import { list, number } from '../../../inputs';
import { defineMethod } from '../../../method/method';
import { seededRandom } from '../../../numerics/random';
import { formatNumber, formula, members, prose, refuse, sum, tex } from '../../../working';
import type { List, Matrix, Quantity, Work } from '../../../working';
import { simulate } from './bootstrap-simulation';
import { totalsChart } from './charts';
import { examples } from './examples';
import { firstSimulation } from './first-simulation';

const USUAL_PERCENTILES = [0.5, 0.75, 0.9, 0.95, 0.99, 0.995];
const PERCENTILES = { title: 'Percentile', letter: 'k', first: 1 };

export default defineMethod({
  id: 'odp-bootstrap',
  title: 'Bootstrap of the chain ladder',
  topic: 'reserving',
  position: 8,
  summary: 'The whole distribution of outstanding claims, by England and Verrall’s resampling.',
  conventions:
    'As in England and Verrall: Pearson residuals scaled by √(n/(n − p)), the zero corners included, and gamma process error. A negative mean keeps its sign. A warning says when a few simulations dominate the moments.',
  keywords: [
    'ODP',
    'over-dispersed Poisson',
    'simulation',
    'Monte Carlo',
    'percentile',
    'VaR',
    'IBNR',
    'triangle',
  ],
  inputs: {
    ...triangleFields,
    simulations: number({
      label: 'Simulations',
      symbol: 'N',
      integer: true,
      atLeast: 100,
      atMost: 1e6,
    })
      .withDefault(10_000)
      .shown(),
    seed: number({
      label: 'Seed',
      symbol: 's',
      integer: true,
      atLeast: 0,
      below: 2 ** 31,
      hint: 'The same seed gives the same result.',
    })
      .withDefault(1)
      .shown(),
    percentiles: list(PERCENTILES, {
      label: 'Percentiles',
      symbol: 'p_{#}',
      above: 0,
      below: 1,
      advice: 'Type it as 0.95 or 95%.',
    }).optional(),
  },
  examples,

  solve(work, inputs) {
    requireBearable(inputs.triangle, inputs.simulations);
    const model = fitPoissonModel(work, inputs);
    const { years } = model.runOff;
    const negative = negativeMargin(model);
    if (negative)
      work.warn(
        `${negative.message}. The size of each fitted mean is used as its variance, and its sign is kept.`,
        negative.path,
      );

    work.section('Residuals');
    const dispersion =
      dispersionOf(work, model) ??
      refuse(
        'triangle',
        'The triangle has no more cells than the model has parameters, so there is nothing to resample. Add a year.',
      );
    const { fitted, residuals, cells, parameters, scale } = dispersion;
    const adjusted = work.matrix('adjustedResiduals', axesOf(residuals), {
      title: 'Adjusted residuals',
      symbol: "r'_{#,#}",
      why: 'Fitted residuals are too small, so they are scaled up for the parameters used.',
      is: (i, j) =>
        residuals.has(i, j)
          ? formula`${residuals.at(i, j)} * sqrt(${cells} / (${cells} - ${parameters}))`
          : undefined,
      mistake: {
        message: 'The residuals have not been scaled up for the parameters that were fitted.',
        is: ({ i, j }) => residuals.at(i, j),
      },
    });
    const simulated = simulate(
      {
        fitted: members(years).map((i) =>
          Float64Array.from(fitted.filledInRow(i), (j) => fitted.value(i, j)),
        ),
        pool: adjusted.values.filter((value) => !Number.isNaN(value)),
        dispersion: scale.value,
        simulations: inputs.simulations.value,
      },
      seededRandom(inputs.seed.value),
      work.progress,
    );
    if (!simulated.totals.every(Number.isFinite)) {
      refuse(
        'triangle',
        'A resampled triangle had a column that adds up to 0, and so no factor. The claims are too sparse to bootstrap.',
      );
    }

    work.section('The first simulation in full');
    work.within('first', () => firstSimulation(work, dispersion, adjusted, simulated), '*');

    work.section('All the simulations');
    const from = [fitted, adjusted, scale, inputs.simulations, inputs.seed];
    const found = (title: string, symbol: string, equation: string) => ({
      title,
      symbol,
      equation,
      from,
      uses: [inputs.simulations],
    });
    const byYear = work.foundList('meanByYear', years, {
      ...found(
        'Mean of each year',
        tex`\bar R_{#}`,
        tex`\bar R_i = \frac{1}{N}\sum_{s=1}^{N} R_i^{(s)}`,
      ),
      is: simulated.meanByYear,
    });
    const errors = work.foundList('standardErrors', years, {
      ...found(
        'Standard deviation',
        tex`\mathrm{se}_{#}`,
        tex`\mathrm{se}_i^2 = \frac{1}{N-1}\sum_{s=1}^{N} (R_i^{(s)} - \bar R_i)^2`,
      ),
      is: simulated.deviationByYear,
    });
    const mean = work.step('mean', {
      title: 'Mean of the total',
      symbol: tex`\bar R`,
      is: sum(years, (i) => byYear.at(i)),
    });
    const totals = simulated.totals.toSorted();
    const standardError = work.found('standardError', {
      ...found(
        'Prediction error of the total',
        tex`\mathrm{se}`,
        tex`\mathrm{se}^2 = \frac{1}{N-1}\sum_{s=1}^{N} (R^{(s)} - \bar R)^2`,
      ),
      is: Math.sqrt(
        totals.reduce((total, each) => total + (each - mean.value) ** 2, 0) / (totals.length - 1),
      ),
    });
    const noise = work.step('simulationError', {
      title: 'Simulation error of the mean',
      symbol: tex`\epsilon`,
      why: 'Another seed would move the mean by about this much.',
      is: formula`${standardError} / sqrt(${inputs.simulations})`,
    });
    warnIfUnstable(work, totals, standardError);
    const levels = inputs.percentiles ? [...inputs.percentiles.values] : USUAL_PERCENTILES;
    const percentiles = work.foundList(
      'percentiles',
      {
        ...PERCENTILES,
        count: levels.length,
        labels: levels.map((level) => `${formatNumber(100 * level)}%`),
      },
      {
        ...found('Percentiles of the total', 'q_{#}', tex`q = R_{(\lceil Np \rceil)}`),
        column: 'Outstanding claims',
        why: 'Read from the simulated totals in order.',
        is: Float64Array.from(
          levels,
          (level) => totals[Math.max(0, Math.ceil(totals.length * level - 1e-9) - 1)] ?? NaN,
        ),
      },
    );

    work.chart(() => totalsChart(totals, mean));
    work.chart(() =>
      barChart({
        title: 'By accident year',
        description: 'Each year’s simulated mean and standard deviation.',
        measure: 'Amount',
        bars: { Mean: byYear, 'Standard deviation': errors },
      }),
    );
    work.conclude(
      prose`Outstanding claims have mean ${mean}, with a prediction error of ${standardError}.`,
      prose`${highestInWords(percentiles)} The mean is subject to a simulation error of about ${noise}.`,
    );
    return {
      mean,
      standardError,
      dispersion: scale,
      adjustedResiduals: adjusted,
      meanByYear: byYear,
      standardErrors: errors,
      percentiles,
    };
  },
});

/** A normal's standard deviation is 0.74 of its interquartile range; this is far beyond that. */
const HEAVY_TAILED = 1.1;

/** A resampled column near 0 gives a huge factor, and such a ratio may have no variance at all. */
function warnIfUnstable(work: Work, totals: Float64Array, standardError: Quantity): void {
  const quartile = (share: number) => totals[Math.floor(totals.length * share)] ?? NaN;
  const spread = quartile(0.75) - quartile(0.25);
  if (spread === 0 || standardError.value <= HEAVY_TAILED * spread) return;
  work.warn(
    'A few extreme simulations dominate the mean and the prediction error, which will change ' +
      'with the seed. Rely on the percentiles, and look for an outlier among the residuals.',
  );
}

function highestInWords(percentiles: List) {
  const k = percentiles.values.indexOf(Math.max(...percentiles.values)) + 1;
  return prose`In ${percentiles.axis.labels?.[k - 1]} of the simulations they are at most ${percentiles.quantity(k)}.`;
}

/** Years × ages × simulations: some twenty seconds' work. */
const MOST_WORK = 1e9;

function requireBearable({ rows, columns }: Matrix, simulations: Quantity): void {
  const most = Math.floor(MOST_WORK / (rows.count * columns.count));
  if (simulations.value <= most) return;
  refuse(
    'simulations',
    `For a triangle of ${rows.count} years and ${columns.count} ages, the limit is ${formatNumber(most)} simulations.`,
  );
}
