import { isSignificant, significanceField } from '../../../derivations/common/significance';
import { KOLMOGOROV_SMIRNOV, type Level } from '../../../derivations/fitting/goodness-of-fit';
import { akaike, bestIn, schwarz, unhalved } from '../../../derivations/fitting/scores';
import { requireFew } from '../../../derivations/models/risk-measures';
import { list, number, records } from '../../../inputs';
import { defineMethod } from '../../../method/method';
import {
  concerning,
  formula,
  joined,
  listOf,
  members,
  percent,
  prose,
  refuse,
  tex,
  verdict,
} from '../../../working';
import type { List, Quantity, Sentence, Work } from '../../../working';
import { shortfallChart } from './charts';
import { examples } from './examples';

export default defineMethod({
  id: 'model-selection',
  title: 'Choose between models',
  topic: 'fitting',
  position: 5,
  summary:
    'AIC, SBC, the likelihood-ratio test and Kolmogorov-Smirnov verdicts, from given figures.',
  conventions: 'AIC is ℓ − r and SBC is ℓ − (r/2) ln n, so larger is better.',
  keywords: [
    'Schwarz Bayesian criterion',
    'preferred model',
    'Akaike',
    'Schwarz',
    'BIC',
    'LRT',
    'nested',
    'K-S',
    'critical value',
    'parsimony',
  ],
  inputs: {
    n: number({ label: 'Number of claims', symbol: 'n', atLeast: 1 }),
    models: records(
      { title: 'Model', letter: 'i', first: 1 },
      { label: 'Models', named: true, hint: 'The K-S statistic may be left blank.' },
      {
        parameters: {
          label: 'Parameters',
          meaning: 'number of parameters estimated',
          symbol: 'r_{#}',
          integer: true,
          atLeast: 0,
        },
        logLikelihood: { label: 'Log-likelihood', symbol: tex`\ell_{#}` },
        kolmogorovSmirnov: { label: 'K-S', symbol: 'D_{#}', atLeast: 0, atMost: 1, blanks: true },
      },
    ),
    nested: list(
      { title: 'Hypothesis', letter: 'h', first: 0 },
      {
        label: 'Likelihood-ratio test',
        symbol: 'H_{#}',
        integer: true,
        atLeast: 0,
        hint: 'The null model must be a special case of the alternative.',
      },
      { of: 'models', roles: ['Null model', 'Alternative'] },
    )
      .startingAt([0, 1])
      .optional(),
    significance: significanceField,
  },
  examples,

  solve(work, { n, models, nested, significance }) {
    const { parameters, logLikelihood } = models;
    const { axis } = parameters;
    requireFew(parameters);

    work.section('Scores');
    const aic = work.list('aic', axis, {
      title: 'Akaike’s criterion',
      column: 'AIC',
      symbol: tex`\mathrm{AIC}_{#}`,
      why: 'The log-likelihood, less 1 for each parameter. In this form, larger is better.',
      is: (i) => akaike(logLikelihood.at(i), parameters.at(i)),
    });
    const sbc = work.list('sbc', axis, {
      title: 'Schwarz’s criterion',
      column: 'SBC',
      symbol: tex`\mathrm{SBC}_{#}`,
      why: 'Its penalty grows with the sample.',
      is: (i) => schwarz(logLikelihood.at(i), parameters.at(i), n),
      mistake: unhalved((i) => [logLikelihood.at(i), parameters.at(i), n]),
    });
    const bestByAic = preferredBy('AIC', aic);
    const bestBySbc = preferredBy('SBC', sbc);

    work.section('Likelihood-ratio test');
    const ratio = nested && likelihoodRatioTest(work, models, nested, significance);

    work.section('Kolmogorov-Smirnov tests');
    const distances = kolmogorovSmirnovTests(work, models.kolmogorovSmirnov, n, significance);

    work.chart(() => shortfallChart({ AIC: aic, SBC: sbc }));
    const both = concerning(bestByAic, bestBySbc);
    work.conclude(
      bestIn(aic) === bestIn(sbc)
        ? prose`${both}Both AIC and SBC prefer ${bestByAic.is}.`
        : prose`${both}AIC prefers ${bestByAic.is}, and SBC prefers ${bestBySbc.is}.`,
      prose`${ratio?.inWords} ${distances?.inWords}`,
    );
    return {
      aic,
      sbc,
      bestByAic,
      bestBySbc,
      ...ratio?.results,
      kolmogorovSmirnov: distances?.results,
    };
  },
});

const nameIn = ({ axis }: List, i: number): string => axis.labels?.[i - 1] || `model ${i}`;

const preferredBy = (criterion: string, score: List) =>
  verdict({
    name: `The model that ${criterion} prefers`,
    is: nameIn(score, bestIn(score)),
    options: members(score.axis).map((i) => nameIn(score, i)),
    says: prose`${criterion} prefers ${nameIn(score, bestIn(score))}.`,
    from: [score],
  });

type Models = Readonly<Record<'parameters' | 'logLikelihood', List>>;

function likelihoodRatioTest(
  work: Work,
  { parameters, logLikelihood }: Models,
  nested: List,
  level: Quantity,
) {
  if (nested.axis.count !== 2)
    refuse('nested', 'Choose two models: the null, then the alternative.');
  const absent = members(nested.axis).find((h) => !parameters.has(nested.value(h) + 1));
  if (absent !== undefined) {
    refuse(
      nested.path([absent]),
      `There is no such model. The rows run from 0 to ${parameters.axis.count - 1}.`,
    );
  }
  const small = nested.value(0) + 1;
  const large = nested.value(1) + 1;
  if (parameters.value(large) <= parameters.value(small)) {
    refuse(
      'nested',
      'The alternative must have more parameters than the null model. Put the smaller model first.',
    );
  }
  if (logLikelihood.value(large) < logLikelihood.value(small)) {
    refuse(
      'nested',
      'The alternative has the lower log-likelihood, so it cannot contain the null model. This test needs nested models.',
    );
  }
  const simple = nameIn(parameters, small);
  const general = nameIn(parameters, large);
  const likelihoodRatio = work.step('likelihoodRatio', {
    title: 'Test statistic',
    name: 'Likelihood-ratio statistic',
    symbol: 'T',
    why: prose`The null hypothesis is ${simple}, a special case of ${general}. Under it, $T$ is about chi-square.`,
    is: formula`2 * (${logLikelihood.at(large)} - ${logLikelihood.at(small)})`,
    mistake: {
      message: 'The difference of the log-likelihoods has not been doubled.',
      is: ({ right }) => formula`${right} / 2`,
    },
  });
  const degreesOfFreedom = work.step('degreesOfFreedom', {
    title: 'Degrees of freedom',
    symbol: tex`\nu`,
    why: 'The extra parameters.',
    is: formula`${parameters.at(large)} - ${parameters.at(small)}`,
  });
  const critical = work.step('critical', {
    title: 'Critical value',
    symbol: 'c',
    is: formula`chiSquareQuantile(${degreesOfFreedom}, 1 - ${level})`,
  });
  const pValue = work.step('pValue', {
    title: 'p-value',
    symbol: 'P',
    is: formula`chiSquareSurvival(${degreesOfFreedom}, ${likelihoodRatio})`,
  });
  const isRejected = isSignificant(pValue, level);
  const says = prose`At the ${percent(level)} level the likelihood-ratio test ${isRejected ? 'rejects' : 'does not reject'}
    ${simple} in favour of ${general}.`;
  const rejected = verdict({
    name: 'Is the smaller model rejected?',
    is: isRejected,
    says,
    from: [pValue],
  });
  return {
    inWords: prose`${concerning(rejected)}${says}`,
    results: { likelihoodRatio, degreesOfFreedom, critical, pValue, rejected },
  };
}

function kolmogorovSmirnovTests(work: Work, statistics: List, n: Quantity, level: Quantity) {
  const given = statistics.filled();
  if (given.length === 0) return undefined;
  const tabled = level.value in KOLMOGOROV_SMIRNOV;
  const critical = work.step('kolmogorovSmirnovCritical', {
    title: 'Critical value',
    name: 'Critical value of the Kolmogorov-Smirnov test',
    symbol: 'c_D',
    why: 'A model is rejected if its $D$, the widest gap between the empirical and fitted distribution functions, is larger.',
    is: formula`${tabled ? KOLMOGOROV_SMIRNOV[level.value as Level] : formula`sqrt(-ln(${level} / 2) / 2)`} / sqrt(${n})`,
  });
  const fails = (i: number) => statistics.value(i) > critical.value;
  const each = given.map(
    (i): Sentence =>
      prose`For ${nameIn(statistics, i)}, ${statistics.quantity(i)} ${fails(i) ? 'exceeds' : 'does not exceed'} it.`,
  );
  work.note(joined(...each));
  const failing = given.filter(fails).map((i) => nameIn(statistics, i));
  const verdictOn = (i: number) =>
    verdict({
      name: `Does Kolmogorov-Smirnov reject ${nameIn(statistics, i)}?`,
      is: fails(i),
      says: prose`The Kolmogorov-Smirnov test ${fails(i) ? 'rejects' : 'does not reject'} ${nameIn(statistics, i)}.`,
      from: [critical],
    });
  const rejected = members(statistics.axis).map((i) =>
    statistics.has(i) ? verdictOn(i) : undefined,
  );
  return {
    inWords: prose`${concerning(...rejected)}The Kolmogorov-Smirnov test rejects ${failing.length > 0 ? listOf(failing) : 'none of the models tested'}.`,
    results: { critical, rejected },
  };
}
