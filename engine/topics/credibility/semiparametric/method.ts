import {
  blend,
  CREDIBILITY,
  credibilityChart,
  credibilityConstant,
  credibilityOf,
  EPV,
  VHM,
} from '../../../derivations/credibility/credibility-weights';
import {
  countsField,
  squaresAboutMean,
  summariseCounts,
} from '../../../derivations/fitting/claim-counts';
import { choice, number, type Values } from '../../../inputs';
import { defineMethod } from '../../../method/method';
import { formula, members, percent, prose, refuse, tex } from '../../../working';
import type { List, Operand, Quantity, Work } from '../../../working';
import { estimateChart } from './charts';
import { examples } from './examples';

const fields = {
  model: choice({ label: 'Each risk’s claims' }, [
    { value: 'poisson', label: 'Poisson' },
    { value: 'binomial', label: 'Binomial' },
  ]),
  counts: countsField.optional(),
  mean: number({
    label: 'Sample mean',
    symbol: tex`\bar x`,
    above: 0,
    hint: 'Poisson: of a policy’s count over all the years. Binomial: for one trial.',
  }).optional(),
  variance: number({ label: 'Sample variance', symbol: 's^2', atLeast: 0 })
    .optional()
    .shown()
    .goesWith('mean')
    .when('model', ['poisson']),
  epv: number({ label: EPV.title, symbol: tex`\hat v`, atLeast: 0 })
    .optional()
    .shown()
    .goesWith('mean')
    .when('model', ['binomial']),
  years: number({ label: 'Years of experience', symbol: 't', above: 0 })
    .withDefault(1)
    .shown()
    .when('model', ['poisson']),
  trials: number({ label: 'Trials for each policy', symbol: 'm', integer: true, atLeast: 1 })
    .optional()
    .shown()
    .startingAt(12)
    .when('model', ['binomial']),
  claims: number({ label: 'One policy’s claims', symbol: 'c', atLeast: 0 }).optional().shown(),
};

type Given = Values<typeof fields>;

interface Structure extends Readonly<Record<'mean' | 'epv' | 'vhm', Quantity>> {
  /** A policy's years or trials. */
  readonly exposure?: Quantity;
}

const MEAN = { title: 'Collective mean', symbol: tex`\hat\mu` };
const PROCESS = { ...EPV, symbol: tex`\hat v` };
const BETWEEN = { ...VHM, symbol: tex`\hat a` };

export default defineMethod({
  id: 'semiparametric',
  title: 'Semiparametric credibility',
  topic: 'credibility',
  position: 7,
  summary: 'Empirical Bayes where each risk’s claims are known to be Poisson or binomial.',
  conventions: 'The sample variance is unbiased, and results are for one year or one trial.',
  keywords: ['empirical Bayes', 'claim counts', 'mixed Poisson', 'EPV', 'VHM', 'claim frequency'],
  inputs: fields,
  alternatives: [['counts', 'mean']],
  examples,

  solve(work, inputs) {
    const { claims, counts } = inputs;
    const unit = inputs.model === 'poisson' ? 'year' : 'trial';
    const { mean, epv, vhm, exposure } = (inputs.model === 'poisson' ? ofPoisson : ofBinomial)(
      work,
      inputs,
    );
    if (claims && !exposure)
      refuse('trials', 'Fill in the trials in which the policy had its claims.');
    if (claims && exposure && unit === 'trial' && claims.value > exposure.value) {
      refuse('claims', 'A policy cannot have more claims than trials.');
    }

    work.section('Credibility');
    const k = credibilityConstant(work, epv, vhm);
    const credibility =
      exposure &&
      work.step('credibility', {
        ...CREDIBILITY,
        decidedBy: [vhm],
        is: k ? credibilityOf(exposure, k) : 0,
      });
    const estimateFor =
      credibility &&
      ((count: Operand) => blend(credibility, formula`${count} / ${exposure}`, mean));
    const estimate =
      claims &&
      estimateFor &&
      work.step('estimate', {
        title: `The policy’s expected claims a ${unit}`,
        symbol: 'P',
        is: estimateFor(claims),
      });

    if (counts && estimateFor) work.chart(() => estimateChart(counts, estimateFor, mean, unit));
    work.chart(() => credibilityChart(k, exposure, unit === 'year' ? 'Years' : 'Trials'));
    const structure = prose`The variance of the hypothetical means is ${vhm}, the expected process variance ${epv} and the mean ${mean}.
      ${credibility && prose`A policy’s own experience has a weight of ${percent(credibility)}.`}`;
    if (estimate)
      work.conclude(
        prose`A policy with ${claims} claims can expect ${estimate} a ${unit}.`,
        structure,
      );
    else work.conclude(structure);
    return { mean, epv, vhm, k, credibility, estimate };
  },
});

function sampleMoments(work: Work, counts: List) {
  work.section('The sample');
  const summary = summariseCounts(work, counts);
  if (summary.n.value <= 1) refuse('counts', 'A variance needs at least two policies.');
  const variance = work.step('sampleVariance', {
    title: 'Their unbiased variance',
    symbol: 's^2',
    is: formula`1 / (${summary.n} - 1) * ${squaresAboutMean(summary)}`,
    mistake: {
      message: 'The squares have been divided by $n$. For an unbiased variance, divide by $n - 1$.',
      is: () => formula`1 / ${summary.n} * ${squaresAboutMean(summary)}`,
    },
  });
  return { mean: summary.mean, variance };
}

function ofPoisson(work: Work, { counts, years, ...given }: Given): Structure {
  const sample = counts ? sampleMoments(work, counts) : given;
  if (!sample.mean || !sample.variance) refuse('variance', 'Fill in the sample variance.');

  work.section('Structural parameters');
  work.algebra('model', {
    title: 'What the Poisson implies',
    why: tex`A risk with rate $\Lambda$ has both mean and variance $t\Lambda$ over $t$ years. Its count $N$ also varies because $\Lambda$ does.`,
    lines: [
      tex`v = E[\Lambda] = \mu,\quad a = \operatorname{Var}(\Lambda)`,
      tex`E[N] = t\mu,\quad \operatorname{Var}(N) = t\mu + t^2 a`,
    ],
  });
  const mean = work.step('mean', { ...MEAN, is: formula`${sample.mean} / ${years}` });
  const epv = work.step('epv', { ...PROCESS, is: mean });
  const why = 'The part of the variance that Poisson chance does not explain.';
  const vhm = work.step('vhm', {
    ...BETWEEN,
    why,
    is: formula`(${sample.variance} - ${sample.mean}) / ${years}^2`,
    mistake: [
      {
        message: 'The Poisson variance has not been taken off. The counts differ partly by chance.',
        is: () => sample.variance && formula`${sample.variance} / ${years}^2`,
      },
      {
        message: 'The variance has been scaled by $t$. A variance scales by $t^2$.',
        is: ({ right }) => formula`${right} * ${years}`,
      },
    ],
  });
  return { mean, epv, vhm, exposure: years };
}

function stateBinomial(work: Work): void {
  work.section('Structural parameters');
  work.algebra('model', {
    title: 'What the binomial implies',
    why: tex`A risk has a claim in each trial with its own probability $\Theta$.`,
    lines: [
      tex`\mu = E[\Theta],\quad a = E[\Theta^2] - \mu^2`,
      tex`v = E[\Theta(1 - \Theta)] = \mu - E[\Theta^2]`,
      tex`a + v = \mu - \mu^2`,
    ],
  });
}

const remainder = (mean: Quantity, part: Quantity) => formula`${mean} - ${part} - ${mean}^2`;

function ofBinomial(work: Work, { counts, trials, ...given }: Given): Structure {
  if (counts) return ofBinomialCounts(work, counts, trials);
  const { epv } = given;
  if (!given.mean || !epv) refuse('epv', 'Fill in the expected process variance.');
  if (given.mean.value >= 1) refuse('mean', 'The chance of a claim in one trial must be below 1.');
  stateBinomial(work);
  const mean = work.step('mean', { ...MEAN, is: given.mean });
  return {
    mean,
    epv,
    vhm: work.step('vhm', { ...BETWEEN, is: remainder(mean, epv) }),
    exposure: trials,
  };
}

function ofBinomialCounts(work: Work, counts: List, trials?: Quantity): Structure {
  if (!trials || trials.value < 2) {
    refuse(
      'trials',
      'Give at least 2 trials for each policy: with one, chance cannot be told from differences between risks.',
    );
  }
  const excess = members(counts.axis).find((k) => k > trials.value && counts.value(k) > 0);
  if (excess)
    refuse(
      counts.path([excess]),
      `A policy cannot have ${excess} claims in ${trials.value} trials.`,
    );
  const sample = sampleMoments(work, counts);
  stateBinomial(work);
  const mean = work.step('mean', { ...MEAN, is: formula`${sample.mean} / ${trials}` });
  const vhm = work.step('vhm', {
    ...BETWEEN,
    why: tex`A policy’s count has variance $mv + m^2 a$. Put $\mu - \mu^2 - a$ for $v$, and solve.`,
    is: formula`(${sample.variance} - ${trials} * ${mean} * (1 - ${mean})) / (${trials} * (${trials} - 1))`,
  });
  const epv = work.step('epv', { ...PROCESS, is: formula`max(0, ${remainder(mean, vhm)})` });
  return { mean, epv, vhm, exposure: trials };
}
