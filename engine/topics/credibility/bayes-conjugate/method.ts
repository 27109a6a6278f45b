import { LEVEL_EXCEEDED } from '../../../derivations/common/exceeded';
import { confidenceField } from '../../../derivations/common/interval';
import {
  blend,
  CREDIBILITY,
  credibilityOf,
} from '../../../derivations/credibility/credibility-weights';
import { valuesInWords, type Values } from '../../../derivations/models/parameters';
import { CountDistribution, type Distribution } from '../../../distributions';
import { choice, Field, group, number } from '../../../inputs';
import { defineMethod } from '../../../method/method';
import {
  algebra,
  evaluate,
  formula,
  maths,
  members,
  pathOf,
  percent,
  plus,
  prose,
  refuse,
  simplified,
  tex,
} from '../../../working';
import type { Expression, Operand, Quantity, Work } from '../../../working';
import { beliefChart } from './charts';
import { PAIRS, type Pair } from './conjugate-pairs';
import { examples } from './examples';
import { kernelsOf } from './kernels';

const pairFor = (id: unknown) => PAIRS.find((pair) => pair.id === id);

function hyperparameterFields(pairs: readonly Pair[]): Record<string, Field<Quantity>> {
  const fields = pairs.flatMap(({ hyperparameters }) =>
    Object.entries(hyperparameters).map(([name, about]) => {
      const having = PAIRS.filter((pair) => name in pair.hyperparameters).map(({ id }) => id);
      return [name, number(about).startingAt(about.starter).when('model', having)] as const;
    }),
  );
  return Object.fromEntries(fields);
}

const priorOf = (pairs: readonly Pair[]) => group({ label: 'Prior' }, hyperparameterFields(pairs));

/** The form lists every model's parameters, and only the chosen model's are read. */
const priorField: Field<Values> = new Field({
  spec: priorOf(PAIRS).spec,
  read(raw, place) {
    const pair = pairFor(place.root.model);
    return pair ? priorOf([pair]).read(raw, place) : {};
  },
});

export default defineMethod({
  id: 'bayes-conjugate',
  title: 'Bayes with a conjugate prior',
  topic: 'credibility',
  position: 3,
  summary:
    'The posterior from its kernel, the Bayes estimate in credibility form, and the predictive distribution.',
  conventions: 'The total is the sum of the n observations. The credible interval has equal tails.',
  keywords: [
    'beta-binomial',
    'Poisson-gamma',
    'inverse gamma',
    'normal',
    'exact credibility',
    'posterior',
    'credible interval',
  ],
  inputs: {
    model: choice(
      { label: 'Model' },
      PAIRS.map(({ id, label }) => ({ value: id, label })),
    ),
    prior: priorField,
    n: number({ label: 'Number of observations', symbol: 'n', above: 0 }),
    total: number({ label: 'Total observed', symbol: 's' }),
    x: number({
      label: 'Chance that the next exceeds',
      meaning: LEVEL_EXCEEDED,
      symbol: 'x',
    }).optional(),
    confidence: confidenceField,
  },
  examples,

  solve(work, { model, prior, n, total, x, confidence }) {
    const pair = pairFor(model) ?? refuse('model', 'Choose a model.');
    checkTotal(pair, n, total);
    const { unknown } = pair;
    const kernels = kernelsOf(pair);

    work.section('The posterior');
    work.algebra('likelihood', {
      title: 'Likelihood',
      why: pair.model,
      lines: [algebra`L(${unknown}) \propto ${kernels.likelihood}`],
    });
    work.algebra('prior', {
      title: 'Prior density',
      why: prose`It is ${pair.priorName}, with ${valuesInWords(Object.values(prior))}.`,
      lines: [algebra`\pi(${unknown}) \propto ${kernels.prior}`],
    });
    work.algebra('kernel', {
      title: 'Multiply them',
      why: prose`Factors without ${maths(unknown)} do not matter. What is left is again the kernel of the ${pair.priorName} distribution, so read off its parameters.`,
      lines: [algebra`\pi^*(${unknown}) \propto ${kernels.posterior}`],
    });
    const updated = Object.entries(pair.updated(prior, n, total)).map(([name, form]) => {
      const { label = name, symbol = name } = pair.hyperparameters[name] ?? {};
      const title = `Posterior ${label.replace(/^(Prior|Parameter) /, '')}`;
      return [
        name,
        work.step(`posterior-${name}`, { title, symbol: `${symbol}^*`, is: form ?? NaN }),
      ] as const;
    });
    const posterior = Object.fromEntries(updated);
    const [before, after] = [pair.belief(prior), pair.belief({ ...prior, ...posterior })];

    work.section('The Bayes estimate');
    const why = 'Under squared-error loss, it is the posterior mean.';
    const estimate = work.step('estimate', {
      title: 'Bayes estimate',
      symbol: tex`\tilde{${unknown}}`,
      why,
      mayBeInfinite: true,
      is: simplified(after.moment(1)),
      mistake: {
        message: 'That is the sample mean, which ignores the prior.',
        is: () => formula`${total} / ${n}`,
      },
    });
    const interval = credibleInterval(work, after, unknown, confidence);

    work.section('In credibility form');
    const linear = credibilityForm(work, pair, { before, prior, n, total, score: kernels.score });

    work.section('The next observation');
    const predictive = describePredictive(
      work,
      pair,
      pair.predictive({ ...prior, ...posterior }),
      x,
    );

    work.chart(() => beliefChart(pair, before, after, estimate));
    work.conclude(
      prose`The Bayes estimate is ${estimate}${linear && prose`, with credibility ${percent(linear.credibility)}`}.`,
      prose`The posterior is ${pair.priorName}, with ${valuesInWords(Object.values(posterior))}. With probability
        ${percent(confidence)}, ${maths(unknown)} lies between ${interval.lower} and ${interval.upper}.
        ${predictive.probability && prose`The next observation exceeds ${x} with probability ${predictive.probability}.`}`,
    );
    return { posterior, estimate, interval, ...linear, predictive };
  },
});

function checkTotal({ totals }: Pair, n: Quantity, total: Quantity): void {
  if (totals && total.value < 0)
    refuse(pathOf(total), 'In this model the total cannot be negative.');
  if (totals === 'successes' && total.value > n.value) {
    refuse(
      pathOf(total),
      'Each trial gives at most one claim, so the total cannot exceed their number.',
    );
  }
}

function credibleInterval(work: Work, belief: Distribution, unknown: string, confidence: Quantity) {
  const limit = (id: 'lower' | 'upper', title: string, p: Operand) =>
    work.step(id, {
      title,
      symbol: tex`${unknown}_{\text{${id}}}`,
      mayBeInfinite: true,
      is: simplified(belief.quantile(p)),
    });
  return {
    lower: limit('lower', 'Lower limit of the credible interval', formula`(1 - ${confidence}) / 2`),
    upper: limit('upper', 'Upper limit', formula`(1 + ${confidence}) / 2`),
  };
}

interface Evidence {
  readonly before: Distribution;
  readonly prior: Values;
  readonly n: Quantity;
  readonly total: Quantity;
  readonly score: Expression;
}

function credibilityForm(work: Work, pair: Pair, { before, prior, n, total, score }: Evidence) {
  if (!before.hasMoment(1)) {
    work.note(
      'The prior has no finite mean, so the estimate is not a weighted average of it and the data.',
    );
    return undefined;
  }
  const priorMean = work.step('priorMean', {
    title: 'Prior mean',
    symbol: 'M',
    is: simplified(before.moment(1)),
  });
  work.algebra('score', {
    title: 'The data alone',
    why: 'Set the derivative of the log-likelihood to zero.',
    lines: [algebra`\ell'(${pair.unknown}) = ${score} = 0`],
  });
  const sampleMean = work.step('sampleMean', {
    title: 'Sample mean',
    symbol: tex`\bar x`,
    why: 'It solves that equation, so it is the maximum likelihood estimate.',
    is: formula`${total} / ${n}`,
  });
  const k = work.step('k', {
    title: 'What the prior is worth, in observations',
    symbol: 'k',
    is: pair.constant(prior),
    mistake: {
      message: 'The credibility constant is upside down.',
      is: ({ right }) => formula`1 / ${right}`,
    },
  });
  work.algebra('rearranged', {
    title: 'Rearrange the posterior mean',
    why: tex`With $s = n\bar x$, it splits into a weighted average.`,
    lines: [
      tex`\tilde{${pair.unknown}} = \frac{s + kM}{n + k} = \frac{n}{n + k}\,\bar x + \frac{k}{n + k}\,M`,
    ],
  });
  const credibility = work.step('credibility', { ...CREDIBILITY, is: credibilityOf(n, k) });
  work.step('check', {
    title: 'The same estimate',
    symbol: tex`\tilde{${pair.unknown}}`,
    why: 'It is linear in the data, so it is also Bühlmann’s.',
    is: blend(credibility, sampleMean, priorMean),
  });
  return { priorMean, sampleMean, k, credibility };
}

const MOST_ADDED = 5;

/** A few probabilities are added, as they would be by hand, unless that would lose the digits. */
function survivalOf(next: Distribution, x: Quantity): Operand {
  const direct = next.survival(x);
  if (!(next instanceof CountDistribution) || x.value >= MOST_ADDED || evaluate(direct) < 1e-4)
    return direct;
  const terms = members({ from: 0, to: x.value }).map((k) => next.mass(k));
  return formula`1 - ${plus(...terms)}`;
}

function describePredictive(work: Work, pair: Pair, next: Distribution, x?: Quantity) {
  work.algebra('predictive', {
    title: 'Predictive distribution',
    why: prose`Average the model over the posterior. The result is the ${next.name} distribution with these parameters.`,
    lines: [
      tex`f^*(x) = \int f(x \mid ${pair.unknown})\,\pi^*(${pair.unknown})\,d${pair.unknown}`,
      pair.predictiveTex,
    ],
  });
  const counts = next instanceof CountDistribution;
  const step = (id: string, title: string, symbol: string, form: Operand) =>
    work.step(id, { title, symbol, mayBeInfinite: true, is: simplified(form) });
  const mean = step('predictiveMean', 'Its mean', 'E[X]', next.mean());
  const variance = step(
    'predictiveVariance',
    'Its variance',
    tex`\operatorname{Var}(X)`,
    next.variance(mean),
  );
  if (x && counts && !(Number.isInteger(x.value) && x.value >= 0)) {
    refuse(pathOf(x), 'The next observation is a count, so give a whole number from 0 up.');
  }
  const probability =
    x &&
    step(
      'predictiveProbability',
      'Chance that the next is larger',
      'P(X > x)',
      survivalOf(next, x),
    );
  return { family: next.name, mean, variance, probability };
}
