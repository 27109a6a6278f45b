import { barChart } from '../../../charts/bar-chart';
import { checkSymmetric, squareField } from '../../../derivations/common/symmetric';
import { list, requireOnePer, type Dimension } from '../../../inputs';
import { defineMethod } from '../../../method/method';
import {
  algebra,
  formula,
  listOf,
  maths,
  members,
  plus,
  prose,
  refuse,
  sum,
  tex,
  Variable,
  withNumbers,
} from '../../../working';
import type { Axis, List, Matrix, Operand, Quantity, Work } from '../../../working';
import { examples } from './examples';

const YEARS: Dimension = { title: 'Year', letter: 'j', first: 1 };
const MOST_YEARS = 60;
const MOST_WRITTEN_OUT = 6;

export default defineMethod({
  id: 'normal-equations',
  title: 'Normal equations',
  topic: 'credibility',
  position: 4,
  summary: 'The best linear forecast of next year, from any means and covariances.',
  conventions: 'The last variable is the one that is forecast.',
  keywords: [
    'credibility weights',
    'least squares',
    'linear predictor',
    'covariance matrix',
    'unbiasedness equation',
  ],
  inputs: {
    means: list(YEARS, {
      label: 'Means',
      symbol: tex`\mu_{#}`,
      hint: 'The last year is the one to forecast.',
    }),
    covariance: squareField(YEARS, {
      label: 'Covariances',
      symbol: 'C_{#,#}',
      hint: 'With the variances on the diagonal.',
    }),
    observations: list(
      { ...YEARS, title: 'Past year' },
      { label: 'Past claims', symbol: 'X_{#}' },
    ).optional(),
  },
  examples,

  solve(work, { means, covariance, observations }) {
    const next = means.axis.count;
    if (next < 2 || next > MOST_YEARS) {
      refuse(
        'means',
        `Give from 2 to ${MOST_YEARS} means: the past years, then the one to forecast.`,
      );
    }
    checkSymmetric(work, covariance, next, 'It needs a row and a column for each mean.');
    const past: Axis = { ...means.axis, title: 'Past year', count: next - 1 };
    if (observations) requireOnePer(past, observations);

    work.section('The equations');
    stateEquations(work, means, covariance, past);

    work.section('Solve them');
    const reduced = eliminate(work, covariance, past);
    const weights = substituteBack(work, reduced, past);
    const weighted = (values: List) =>
      sum(past, (j) => formula`${weights.at(j)} * ${values.at(j)}`);
    const intercept = work.step('intercept', {
      title: 'Constant',
      symbol: tex`\alpha_0`,
      why: 'From the first equation.',
      is: formula`${means.at(next)} - ${weighted(means)}`,
      mistake: {
        message:
          'The constant has been found from the weights alone. It must make the forecast unbiased, and the years’ means differ.',
        is: () => formula`${means.at(next)} * (1 - ${sum(past, (j) => weights.at(j))})`,
      },
    });

    work.section('The forecast');
    const meanSquaredError = work.step('meanSquaredError', {
      title: 'Its mean squared error',
      name: 'Mean squared error of the forecast',
      symbol: 'Q',
      is: formula`${covariance.at(next, next)} - ${sum(past, (j) => formula`${weights.at(j)} * ${covariance.at(j, next)}`)}`,
    });
    const premium =
      observations &&
      work.step('premium', {
        title: 'Credibility premium',
        symbol: tex`\hat X_{${next}}`,
        is: formula`${intercept} + ${weighted(observations)}`,
      });

    work.chart(() =>
      barChart({
        title: 'Weights',
        description: 'How much of each past year’s claims goes into the forecast.',
        measure: 'Weight',
        bars: { Weight: weights },
      }),
    );
    const named = members(past)
      .slice(0, MOST_WRITTEN_OUT)
      .map((j) => prose`${maths(tex`\alpha_{${j}}`)} = ${weights.quantity(j)}`);
    const terms = prose`The forecast has ${listOf([prose`$\alpha_0$ = ${intercept}`, ...named])}${past.count > MOST_WRITTEN_OUT && ', with the other weights as tabled'}.`;
    if (premium) work.conclude(prose`The credibility premium is ${premium}.`, terms);
    else work.conclude(terms);
    return { intercept, weights, meanSquaredError, premium };
  },
});

function stateEquations(work: Work, means: List, covariance: Matrix, past: Axis): void {
  const next = past.count + 1;
  work.algebra('equations', {
    title: 'The normal equations',
    why: tex`The forecast $\alpha_0 + \sum \alpha_j X_j$ has the least mean squared error if it is unbiased, and has the same covariance with each past year as the future has.`,
    uses: [means, covariance],
    lines: [
      tex`\alpha_0 + \sum_{j=1}^{${past.count}} \alpha_j \mu_j = \mu_{${next}}`,
      tex`\sum_{j=1}^{${past.count}} \alpha_j C_{i,j} = C_{i,${next}}`,
    ],
  });
  if (past.count > MOST_WRITTEN_OUT) return;
  const alpha = (j: number) => new Variable(tex`\alpha_{${j}}`);
  const side = (coefficient: (j: number) => Operand, constant?: Operand) =>
    withNumbers(
      plus(constant, ...members(past).map((j) => formula`${coefficient(j)} * ${alpha(j)}`)),
    );
  work.algebra('substituted', {
    title: 'With the numbers in them',
    lines: [
      algebra`${side((j) => means.at(j), alpha(0))} = ${withNumbers(means.at(next))}`,
      ...members(past).map(
        (i) =>
          algebra`${side((j) => covariance.at(i, j))} = ${withNumbers(covariance.at(i, next))}`,
      ),
    ],
  });
}

/** A pivot this small beside its variance is rounding error. */
const SINGULAR = 1e-11;

function eliminate(work: Work, covariance: Matrix, past: Axis): Matrix {
  const axes = [
    { ...past, title: 'Equation', letter: 'i' },
    { ...past, title: 'Year', count: past.count + 1 },
  ] as const;
  const about = {
    title: 'Gaussian elimination',
    symbol: 'U_{#,#}',
    worked: [Math.min(2, past.count), past.count + 1],
    why: tex`From each covariance equation subtract multiples of those above it, to remove the earlier weights. The last column is the right-hand side.`,
  };
  return work.matrix('reduced', axes, {
    ...about,
    is: (i, j, self) => {
      if (j < i) return undefined;
      if (j > i && Math.abs(self.value(i, i)) <= SINGULAR * covariance.value(i, i)) {
        refuse(
          covariance.path([i, i]),
          `The covariance matrix is singular: year ${i} ${covariance.value(i, i) === 0 ? 'never varies' : 'follows exactly from the years before it'}, so the weights are not unique. Leave that year out.`,
        );
      }
      if (i === 1) return covariance.at(i, j);
      const removed = sum(
        ['k', { from: 1, to: i - 1 }],
        (k) => formula`${self.at(k, i)} * ${self.at(k, j)} / ${self.at(k, k)}`,
      );
      return formula`${covariance.at(i, j)} - ${removed}`;
    },
    mistake: {
      message: 'The covariances between the past years have been ignored.',
      is: ({ i, j }) => (j > i && j <= past.count ? 0 : covariance.at(i, j)),
    },
  });
}

function substituteBack(work: Work, reduced: Matrix, past: Axis): List {
  const solved = new Map<number, Quantity>();
  for (const i of members(past).reverse()) {
    const known = [...solved]
      .map(([j, weight]) => formula`${reduced.at(i, j)} * ${weight}`)
      .reverse();
    const right = known.reduce<Operand>(
      (rest, term) => formula`${rest} - ${term}`,
      reduced.at(i, past.count + 1),
    );
    const why =
      solved.size === 0 ? 'The last equation has one unknown. Work upwards from it.' : undefined;
    const about = { title: `Weight of year ${i}`, symbol: tex`\alpha_{${i}}`, why };
    solved.set(
      i,
      work.step(`weight${i}`, { ...about, is: formula`${right} / ${reduced.at(i, i)}` }),
    );
  }
  return work.list('weights', past, {
    title: 'Weights',
    name: 'Weight',
    column: 'Weight',
    symbol: tex`\alpha_{#}`,
    is: (j) => solved.get(j),
  });
}
