import { barChart } from '../../../charts/bar-chart';
import {
  blend,
  CREDIBILITY,
  credibilityOf,
  EPV,
  knownConstant,
  VHM,
} from '../../../derivations/credibility/credibility-weights';
import { bestIn } from '../../../derivations/fitting/scores';
import { requireTotalOfOne } from '../../../derivations/models/probabilities';
import { list, number, repeated, text } from '../../../inputs';
import { defineMethod } from '../../../method/method';
import {
  formula,
  labelledAxis,
  labelOf,
  members,
  percent,
  prose,
  sum,
  tex,
} from '../../../working';
import type { Axis, List, Operand, Quantity, Variable, Work } from '../../../working';
import { CLASS_DISTRIBUTIONS } from './class-input';
import { likelihoodsOf } from './class-likelihoods';
import { examples } from './examples';

export default defineMethod({
  id: 'bayes-discrete',
  title: 'Bayes with classes of risk',
  topic: 'credibility',
  position: 2,
  summary:
    'The posterior over a few classes, the predictive mean and variance, and Bühlmann’s estimate beside them.',
  conventions:
    'Likelihoods are worked in logarithms. A value to which some class gives a probability rules out the classes with only a density there.',
  keywords: [
    'Bayesian premium',
    'discrete prior',
    'posterior',
    'predictive',
    'good and bad drivers',
    'urn',
    'two types of risk',
    'classes of risk',
    'Bühlmann from a model',
    'EPV',
    'VHM',
  ],
  inputs: {
    classes: repeated(
      {
        label: 'Classes',
        item: 'Class',
        letter: 'i',
        starter: { prior: 0, distribution: { family: 'poisson', lambda: 1 } },
      },
      (i) => ({
        name: text({ label: 'Name' }),
        prior: number({
          label: 'Share of risks',
          symbol: tex`\pi_{${i}}`,
          atLeast: 0,
          atMost: 1,
          advice: 'Type it as 0.3 or 30%.',
        }),
        distribution: CLASS_DISTRIBUTIONS.one({ label: 'Its claims' }, i),
      }),
    ),
    observations: list(
      { title: 'Observation', letter: 'j', first: 1 },
      { label: 'One risk’s observations', symbol: 'x_{#}' },
    )
      .optional()
      .shown(),
  },
  examples,

  solve(work, { classes, observations }) {
    requireTotalOfOne(
      classes.map(({ prior }) => prior.value),
      'classes',
      'The classes’ shares',
    );
    const labels = classes.map(({ name }, at) => name || String(at + 1));
    const axis: Axis = labelledAxis('Class', 'i', labels);

    work.section('The classes');
    const models = classes.map(({ distribution }) => distribution(work));
    const column = (
      id: string,
      title: string,
      symbol: string,
      cell: (i: number) => Operand | undefined,
    ) => work.list(id, axis, { title, symbol, mayBeInfinite: true, is: cell });
    const prior = column('prior', 'Prior probability', tex`\pi_{#}`, (i) => classes[i - 1]?.prior);
    const means = column('means', 'Hypothetical mean', 'm_{#}', (i) => models[i - 1]?.mean());
    const variances = column('variances', 'Process variance', 'v_{#}', (i) =>
      models[i - 1]?.variance(means.at(i)),
    );

    work.section('A risk chosen at random');
    const before = mixedMoments(work, prior, { means, variances }, '');
    const results = {
      means,
      variances,
      priorMean: before.mean,
      priorVariance: before.variance,
      epv: before.epv,
      vhm: before.vhm,
    };
    const chart = (posterior?: List) => () =>
      barChart({
        title: 'Prior and posterior',
        description: 'The chance of each class, before and after the observations.',
        measure: 'Probability',
        bars: { Prior: prior, Posterior: posterior },
      });
    if (!observations) {
      work.chart(chart());
      work.conclude(
        prose`A claim from a risk chosen at random has mean ${before.mean} and variance ${before.variance}.`,
      );
      return results;
    }

    work.section('The posterior');
    const { logLikelihoods, likelihoods } = likelihoodsOf(work, models, prior, observations);
    const posterior = posteriorOf(work, prior, likelihoods);

    work.section('The next observation');
    const after = work.within('predictive', () =>
      mixedMoments(work, posterior, { means, variances }, '^*'),
    );

    work.section('Bühlmann’s estimate');
    const buhlmann =
      before.vhm && Number.isFinite(before.epv.value)
        ? linearEstimate(work, observations, before.mean, before.epv, before.vhm)
        : undefined;
    if (!buhlmann) work.note('A variance is infinite, so Bühlmann’s method does not apply.');

    work.chart(chart(posterior));
    const likeliest = bestIn(posterior);
    work.conclude(
      prose`The next observation has mean ${after.mean} and variance ${after.variance}.`,
      prose`Before these observations they were ${before.mean} and ${before.variance}. The likeliest class is now
        ${labelOf(axis, likeliest)}, at ${percent(posterior.quantity(likeliest))}.
        ${buhlmann && prose`Bühlmann’s linear approximation to the mean is ${buhlmann.estimate}.`}`,
    );
    return {
      ...results,
      logLikelihoods,
      posterior,
      predictiveMean: after.mean,
      predictiveVariance: after.variance,
      buhlmann,
    };
  },
});

/** The moments of a mixture of the classes. `mark` tells the posterior's symbols from the prior's. */
function mixedMoments(
  work: Work,
  weights: List,
  { means, variances }: Record<'means' | 'variances', List>,
  mark: string,
) {
  const possible = members(weights.axis).filter((i) => weights.value(i) > 0);
  const average = (id: string, title: string, symbol: string, of: (i: Variable) => Operand) =>
    work.step(id, {
      title,
      symbol: symbol + mark,
      mayBeInfinite: true,
      is: sum(['i', possible], (i) => formula`${weights.at(i)} * ${of(i)}`),
    });
  const mean = average('mean', mark ? 'Bayesian premium' : 'Collective mean', tex`\mu`, (i) =>
    means.at(i),
  );
  const epv = average('epv', EPV.title, EPV.symbol, (i) => variances.at(i));
  const vhm = Number.isFinite(mean.value)
    ? average('vhm', VHM.title, VHM.symbol, (i) => formula`(${means.at(i)} - ${mean})^2`)
    : undefined;
  const variance = work.step('variance', {
    title: mark ? 'Predictive variance' : 'Total variance',
    symbol: `V${mark}`,
    why: mark ? undefined : 'One part lies within the classes, and the other between them.',
    mayBeInfinite: true,
    is: vhm ? formula`${epv} + ${vhm}` : Infinity,
    mistake: { message: 'The variance between the classes has been left out.', is: () => epv },
  });
  return { mean, epv, vhm, variance };
}

function posteriorOf(work: Work, prior: List, likelihoods: List): List {
  const { axis } = prior;
  const joint = work.list('joint', axis, {
    title: 'Prior times likelihood',
    column: 'Product',
    symbol: 'w_{#}',
    is: (i) => (prior.value(i) > 0 ? formula`${prior.at(i)} * ${likelihoods.at(i)}` : 0),
    mistake: {
      message: 'The prior has been left out. Weight each likelihood by its class’s share.',
      is: ({ i }) => likelihoods.at(i),
    },
  });
  return work.list('posterior', axis, {
    title: 'Posterior probability',
    column: 'Posterior',
    symbol: tex`\pi^*_{#}`,
    why: 'By Bayes’ theorem, scale the products to add up to 1.',
    is: (i) => formula`${joint.at(i)} / ${sum(['k', members(axis)], (k) => joint.at(k))}`,
  });
}

function linearEstimate(
  work: Work,
  observations: List,
  mean: Quantity,
  epv: Quantity,
  vhm: Quantity,
) {
  const n = work.step('n', {
    title: 'Number of observations',
    symbol: 'n',
    is: observations.axis.count,
  });
  const ownMean = work.step('ownMean', {
    title: 'Their mean',
    symbol: tex`\bar x`,
    is: formula`1 / ${n} * ${sum(observations.axis, (j) => observations.at(j))}`,
  });
  const k = knownConstant(work, epv, vhm);
  const credibility = work.step('credibility', { ...CREDIBILITY, is: k ? credibilityOf(n, k) : 0 });
  const why =
    'Of all linear functions of the observations, this is the closest to the Bayesian premium in mean square.';
  const estimate = work.step('estimate', {
    title: 'Bühlmann premium',
    symbol: 'P',
    why,
    is: blend(credibility, ownMean, mean),
  });
  return { k, credibility, estimate };
}
