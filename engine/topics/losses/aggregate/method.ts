import { roughPercentile } from '../../../derivations/losses/grid';
import { totalFields, totalOnGrid, type Total } from '../../../derivations/losses/total';
import { totalChart } from '../../../derivations/losses/total-chart';
import { meanOnGrid, shortfall } from '../../../derivations/losses/total-means';
import { writeTotal } from '../../../derivations/losses/total-working';
import { compoundMoments, countMoments, lossMoments } from '../../../derivations/models/moments';
import {
  forEachOf,
  levelsField,
  requireFew,
  riskInWords,
  tailValuesAtRisk,
  VALUE_AT_RISK,
} from '../../../derivations/models/risk-measures';
import { choice, list } from '../../../inputs';
import { defineMethod } from '../../../method/method';
import { evaluate, formula, holds, members, prose, refuse, sum, tex } from '../../../working';
import type { List, Work } from '../../../working';
import { examples } from './examples';

/** Shown when nothing is asked. */
const DEFAULT_POINTS = 6;
/** Below this, 1 − F has too few digits left. */
const SMALL_TAIL = 1e-6;

const ALGORITHMS = {
  recursion: 'Panjer’s recursion',
  convolution: 'direct convolution',
  fft: 'the fast Fourier transform',
};

export default defineMethod({
  id: 'aggregate',
  title: 'Distribution of aggregate losses',
  topic: 'losses',
  position: 8,
  summary:
    'Probabilities, VaR and TVaR of a compound total, by Panjer’s recursion, convolution or the FFT.',
  conventions:
    'With no span, one is chosen on which the total keeps its exact mean and variance; if rounding would move the mean, the mean is matched instead. A span that you give is held to the same test, with a warning if it distorts the total. Panjer’s recursion is scaled where it would underflow, and replaced by convolution where a binomial’s is unstable. Long ranges use the FFT, which is right to about 15 decimal places.',
  keywords: [
    'Panjer',
    'recursive method',
    'compound Poisson',
    '(a,b,0)',
    '(a,b,1)',
    'Fourier',
    'collective risk model',
    'value at risk',
  ],
  inputs: {
    ...totalFields,
    at: list(
      { title: 'Total', letter: 'i', first: 1, namedBy: 'value' },
      {
        label: 'Totals',
        symbol: 's_{#}',
        atLeast: 0,
        hint: 'At which to give the probabilities.',
      },
    ).optional(),
    p: levelsField,
    algorithm: choice(
      { label: 'Algorithm', hint: 'Left blank, it is chosen to suit the problem.' },
      [
        { value: 'recursion', label: 'Panjer’s recursion' },
        { value: 'convolution', label: 'Direct convolution' },
        { value: 'fft', label: 'Fast Fourier transform' },
      ],
    ).optional(),
  },
  examples,

  solve(work, inputs) {
    const { at, p } = inputs;
    [at, p].forEach(requireFew);
    work.section('The count and the claims');
    const counts = inputs.frequency(work);
    const model = inputs.severity(work);
    const complete = !model.masses?.beyond;
    const moments = complete
      ? compoundMoments(
          work,
          countMoments(work, counts.frequency),
          lossMoments(work, model.severity),
        )
      : undefined;

    work.section('The claims on a grid');
    const rough = (level: number) =>
      complete ? roughPercentile(counts.frequency, model.severity, level) : 0;
    const highest = p && Math.max(...p.values);
    const total = totalOnGrid(work, counts, model, inputs, () =>
      Math.max(...(at?.values ?? []), highest || !at ? rough(highest ?? 0.99) : 0),
    );
    const asked = at ? members(at.axis).map((i) => total.pointAt(at.quantity(i))) : [];
    const percentiles = p && highest ? pointsAtRisk(total, p, rough(highest)) : [];
    const points = [...asked, ...percentiles];
    const length =
      points.length > 0 ? Math.max(...points) + 1 : Math.min(DEFAULT_POINTS, total.lattice.known);
    const { g, algorithm } = writeTotal(work, total, length, asked);

    work.section('At the totals given');
    const functions = at && functionsAt(work, total, g, at, asked);

    work.section('Risk measures');
    const valueAtRisk =
      p &&
      work.list('valueAtRisk', p.axis, {
        ...VALUE_AT_RISK,
        is: (i) => total.amountAt(percentiles[i - 1] ?? NaN),
      });
    const mean = p && complete ? meanOnGrid(work, total, model, counts.frequency) : undefined;
    const tailValueAtRisk =
      p &&
      valueAtRisk &&
      mean &&
      tailValuesAtRisk(
        work,
        p,
        valueAtRisk,
        (i) =>
          formula`${mean} - ${valueAtRisk.at(i)} + ${shortfall(total, g, valueAtRisk.at(i), percentiles[i - 1] ?? NaN)}`,
      );

    const marked = valueAtRisk ?? at;
    work.chart(() =>
      totalChart(
        total,
        () => rough(0.99),
        marked && { x: Math.max(...marked.values), label: valueAtRisk ? 'VaR' : 's' },
      ),
    );
    const chances =
      at &&
      functions &&
      prose`The total exceeds ${forEachOf(at, (i) => prose`${at.quantity(i)} with probability ${functions.survival.quantity(i)}`)}.`;
    const risk = p && valueAtRisk && riskInWords(p, valueAtRisk, tailValueAtRisk);
    work.conclude(
      chances || risk
        ? prose`${chances} ${risk}`
        : prose`The total is ${total.first * total.h} with probability ${g.quantity(total.first)}.`,
      prose`The probabilities came from ${ALGORITHMS[algorithm]}. ${moments && prose`The total has mean ${moments.mean} and variance ${moments.variance}.`}`,
    );
    return { ...functions, valueAtRisk, tailValueAtRisk, ...moments, algorithm };
  },
});

function pointsAtRisk(total: Total, p: List, guess: number): number[] {
  const reason =
    total.lattice.known < Infinity
      ? 'beyond the end of the open-ended table'
      : 'beyond the largest grid, of 4,194,304 points. Give a larger span';
  return members(p.axis).map(
    (i) =>
      total.percentile(p.value(i), guess) ?? refuse(p.path([i]), `This percentile lies ${reason}.`),
  );
}

function functionsAt(work: Work, total: Total, g: List, at: List, points: readonly number[]) {
  const pointOf = (i: number) => points[i - 1] ?? NaN;
  const onGrid = (i: number) => holds(pointOf(i) * total.h, '=', at.value(i));
  const worked = [at.axis.count];
  const probability = work.list('probability', at.axis, {
    title: 'Chance of exactly that total',
    name: 'Chance of a total of exactly #',
    column: 'Exactly',
    symbol: 'P(S = s_{#})',
    worked,
    is: (i) => (onGrid(i) && g.has(pointOf(i)) ? g.at(pointOf(i)) : 0),
  });
  const cdf = work.list('cdf', at.axis, {
    title: 'Chance of at most that total',
    name: 'Chance of a total of at most #',
    column: 'At most',
    symbol: tex`P(S \le s_{#})`,
    worked,
    is: (i) => {
      const added = sum(['x', { from: total.first, to: pointOf(i) }], (x) => g.at(x));
      return evaluate(added) > 1 ? formula`min(1, ${added})` : added;
    },
  });
  const tails = farTails(
    work,
    total,
    g,
    at,
    points.map((point, offset) => (1 - cdf.value(offset + 1) < SMALL_TAIL ? point : NaN)),
  );
  const survival = work.list('survival', at.axis, {
    title: 'Chance of more',
    name: 'Chance of a total of more than #',
    column: 'More',
    symbol: 'P(S > s_{#})',
    worked,
    is: (i) => (tails?.has(i) ? tails.at(i) : formula`1 - ${cdf.at(i)}`),
    mistake: {
      message: 'The total itself has been counted. The question asks for more than it.',
      is: ({ i, right }) => formula`${right} + ${probability.at(i)}`,
    },
  });
  return { probability, cdf, survival };
}

/** The chance of exceeding each point that is not NaN. */
function farTails(
  work: Work,
  total: Total,
  g: List,
  at: List,
  points: readonly number[],
): List | undefined {
  const far = points.filter((point) => !Number.isNaN(point));
  if (far.length === 0) return undefined;
  const furthest = Math.max(...far);
  const masses = total.farTail(furthest, furthest + 1);
  if (!masses) {
    work.warn(
      'This grid is too long to add up its far tail, so a chance below one in a million has fewer correct digits than are shown. A larger span would help.',
      'span',
    );
    return undefined;
  }
  const about = {
    title: 'Far tail',
    symbol: 'T_{#}',
    why: 'This far out $1 - F$ has no digits left, so the probabilities are carried on and added up.',
    equation: tex`T = \sum_{xh > s} g_x`,
    from: [g],
  };
  return work.foundList('farTail', at.axis, {
    ...about,
    is: Float64Array.from(points, (point) =>
      Number.isNaN(point) ? NaN : masses.subarray(point + 1).reduceRight((a, b) => a + b, 0),
    ),
  });
}
