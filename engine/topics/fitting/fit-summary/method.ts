import { confidenceField } from '../../../derivations/common/interval';
import { stateFamily } from '../../../derivations/fitting/assessment';
import { diagonalInformation } from '../../../derivations/fitting/derived';
import { implicationsOf, tailAtField } from '../../../derivations/fitting/implications';
import { stateScores } from '../../../derivations/fitting/maximum-likelihood';
import {
  aboutEstimate,
  estimatesInWords,
  freeParameters,
} from '../../../derivations/fitting/model';
import type { Estimates, Model } from '../../../derivations/fitting/model';
import { observedInformation, precisionOf } from '../../../derivations/fitting/precision';
import { scoresOf } from '../../../derivations/fitting/scores';
import { isAllowed } from '../../../derivations/fitting/search-space';
import { handOnSeverity } from '../../../derivations/models/handing-on';
import { densityTex, familyField, fixedField } from '../../../derivations/models/parameters';
import { familyName, letters, type ParameterValues } from '../../../distributions';
import { number, type Field } from '../../../inputs';
import { defineMethod } from '../../../method/method';
import { firstWhere } from '../../../numerics/roots';
import {
  algebra,
  asFunction,
  evaluate,
  formula,
  prose,
  refuse,
  tex,
  times,
  Variable,
} from '../../../working';
import type { Operand, Quantity, Work } from '../../../working';
import { densityChart } from './charts';
import { examples } from './examples';
import { likelihoodChart } from './likelihood-chart';
import { meanScore, STATISTICS, SUMMARIES } from './summaries';
import type { Means, Statistic, Summary } from './summaries';

const FAMILIES = SUMMARIES.map(({ family }) => family);

function statisticField(name: Statistic): Field<Quantity | undefined> {
  const using = SUMMARIES.filter(({ uses }) => uses.includes(name));
  return number(STATISTICS[name])
    .optional()
    .shown()
    .when(
      'family',
      using.map(({ family }) => family.id),
    );
}

export default defineMethod({
  id: 'fit-summary',
  title: 'Fit from summary statistics',
  topic: 'fitting',
  position: 2,
  summary: 'Maximum likelihood when only the number of claims and a few means are given.',
  conventions: 'The Weibull needs τ fixed, and the single-parameter Pareto needs θ fixed.',
  keywords: [
    'sufficient statistic',
    'MLE',
    'sample mean',
    'known shape',
    'gamma',
    'exponential',
    'lognormal',
  ],
  inputs: {
    family: familyField(FAMILIES, densityTex),
    n: number({ label: 'Number of claims', symbol: 'n', atLeast: 1 }),
    mean: statisticField('mean'),
    meanSquare: statisticField('meanSquare'),
    meanPower: statisticField('meanPower'),
    meanReciprocal: statisticField('meanReciprocal'),
    meanLog: statisticField('meanLog'),
    meanSquareLog: statisticField('meanSquareLog'),
    fixed: fixedField(FAMILIES),
    tailAt: tailAtField,
    confidence: confidenceField,
  },
  examples,

  solve(work, inputs) {
    const { family, n, fixed, tailAt } = inputs;
    const summary =
      SUMMARIES.find((each) => each.family === family) ?? refuse('family', 'Choose a family.');
    const free = freeParameters(family, fixed);
    const given: Means = (name) =>
      inputs[name] ?? refuse(name, `Fill in “${STATISTICS[name].label}”: this fit needs it.`);
    const total = (means: Means) => (parameters: ParameterValues) =>
      formula`${n} * ${summary.logLikelihood(means, parameters)}`;

    work.section('The likelihood');
    stateFamily(work, family);
    stateLikelihood(work, summary, n, free);

    work.section('The estimates');
    const parameters = estimate(work, summary, given, fixed);
    const model: Model = { family, parameters, free, severity: family.with(parameters) };

    work.section('Log-likelihood and scores');
    const missing = summary.uses.find((name) => !inputs[name]);
    if (missing) {
      work.note(
        prose`The estimate does not need the ${STATISTICS[missing].label.toLowerCase()}, but the value of the log-likelihood does.`,
        ['logLikelihood'],
      );
    }
    const logLikelihood = missing
      ? undefined
      : work.step('logLikelihood', {
          title: 'Log-likelihood at the estimates',
          symbol: tex`\ell`,
          is: total(given)(parameters),
          mistake: {
            message: 'That is the log-likelihood of one claim. Multiply by their number.',
            is: ({ right }) => formula`${right} / ${n}`,
          },
        });
    const scores = logLikelihood && scoresOf(work, logLikelihood, free.length, n);

    work.section('Precision of the estimates');
    // A statistic that the estimates did not need only adds a constant to the log-likelihood.
    const kernel = total((name) => inputs[name] ?? 0);
    const precision =
      free.length > 0
        ? precisionOf(
            work,
            model,
            diagonalInformation(family, model, n) ?? observedInformation(model, n, kernel),
            inputs.confidence,
          )
        : undefined;
    const { mean, tail } = implicationsOf(work, model, precision, tailAt);

    free.forEach((name, at) => {
      const information = precision?.results.information.value(at + 1, at + 1);
      if (information && !missing)
        work.chart(() => likelihoodChart(model, name, information, kernel));
    });
    work.chart(() => densityChart(model));
    handOnSeverity(work, family, parameters);
    work.conclude(
      prose`The fitted ${familyName(family)} distribution has ${estimatesInWords(model)}.`,
      prose`${logLikelihood && prose`Its log-likelihood is ${logLikelihood}.`}
        ${tail && prose`A loss exceeds ${tailAt} with probability ${tail.value}.`}`,
    );
    return {
      parameters,
      logLikelihood,
      ...scores,
      ...precision?.results,
      mean,
      tailProbability: tail,
    };
  },
});

function stateLikelihood(work: Work, summary: Summary, n: Quantity, free: readonly string[]): void {
  const general = letters(summary.family);
  const symbols: Means = (name) => new Variable(STATISTICS[name].symbol);
  work.algebra('likelihood', {
    supports: ['logLikelihood', 'alpha', 'theta', 'mu', 'sigma'],
    title: 'Log-likelihood',
    why: tex`Add $\ln f(x_j)$ over the claims. Each sum is $n$ times a mean, written with a bar.`,
    lines: [algebra`\ell = ${formula`${n} * ${summary.logLikelihood(symbols, general)}`}`],
  });
  stateScores(work, summary.family, free, (name) =>
    times(n, meanScore(summary, symbols, name, general)),
  );
}

function estimate(work: Work, summary: Summary, means: Means, fixed: Estimates): Estimates {
  const { family, known } = summary;
  const free = freeParameters(family, fixed);
  if (known && free.includes(known)) {
    refuse(
      `fixed.${known}`,
      `The ${familyName(family)}’s ${family.parameters[known]?.letter} cannot be estimated from means alone. Give it as a fixed parameter.`,
    );
  }
  const solved = summary.solved(means);
  const estimates: Record<string, Quantity> = { ...fixed };
  for (const name of free) {
    const closedForm = solved[name]?.(estimates);
    if (closedForm !== undefined && !isAllowed(family, name, evaluate(closedForm)))
      refuseImpossible(summary);
    estimates[name] =
      closedForm === undefined
        ? searchFor(work, summary, means, name, fixed)
        : work.step(name, {
            ...aboutEstimate(family, name),
            why: 'Its equation solves to this.',
            is: closedForm,
          });
  }
  return estimates;
}

function refuseImpossible({ family, uses }: Summary): never {
  refuse(
    uses.at(-1) ?? 'family',
    `The ${familyName(family)} likelihood has no maximum for these means: the claims would all be the same, or could not exist. Check the means against each other and the fixed parameters.`,
  );
}

/** Beyond this a gamma's score is lost in rounding. */
const LARGEST_SHAPE = 1e10;

/** A shape whose score falls through 0, once the other parameters are put in terms of it. */
function searchFor(
  work: Work,
  summary: Summary,
  means: Means,
  name: string,
  fixed: Estimates,
): Quantity {
  const { family } = summary;
  function scoreAt(shape: Operand): Operand {
    const known = { ...fixed, [name]: shape };
    const others = Object.entries(summary.solved(means)).map(
      ([other, solve]) => [other, solve?.(known) ?? NaN] as const,
    );
    return meanScore(summary, means, name, { ...Object.fromEntries(others), ...known });
  }
  const score = asFunction(scoreAt);
  if (!(score(LARGEST_SHAPE) < 0)) refuseImpossible(summary);
  const about = {
    ...aboutEstimate(family, name),
    why: 'No formula solves this, so its root is found numerically.',
    equation: algebra`${scoreAt(letters(family)[name] ?? NaN)} = 0`,
    from: [...summary.uses.map((each) => formula`${means(each)}`), ...Object.values(fixed)],
  };
  return work.found(name, {
    ...about,
    is: firstWhere((shape) => score(shape) <= 0, 0, LARGEST_SHAPE),
  });
}
