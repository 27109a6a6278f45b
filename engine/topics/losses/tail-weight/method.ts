import { HAZARD, MEAN_EXCESS } from '../../../derivations/losses/describe-severity';
import { SEVERITIES } from '../../../derivations/models/severity-input';
import type { Distribution, Trend } from '../../../distributions';
import { defineMethod } from '../../../method/method';
import {
  algebra,
  asFunction,
  concerning,
  evaluate,
  isNumerical,
  prose,
  Variable,
  verdict,
} from '../../../working';
import type { Sentence, Verdict, Work } from '../../../working';
import { drawCharts } from './charts';
import { examples } from './examples';
import { ratioOf, type Pair } from './survival-ratio';

const X = new Variable('x');

export default defineMethod({
  id: 'tail-weight',
  title: 'Compare two tails',
  topic: 'losses',
  position: 2,
  summary:
    'Which is heavier, by the limit of the survival ratio, by moments, by hazard rate and by mean excess.',
  conventions:
    'The limit of the ratio is argued from each family’s tail, not sampled at a large amount.',
  keywords: ['heavy tail', 'light tail', 'tail weight', 'limiting ratio', 'DFR', 'IFR'],
  inputs: {
    first: SEVERITIES.one({ label: 'First distribution' }, '1'),
    second: SEVERITIES.one({ label: 'Second distribution' }, '2'),
  },
  examples,

  solve(work, { first, second }) {
    work.section('The two distributions');
    const pair: Pair = [first(work).severity, second(work).severity];

    work.section('The limit of the survival ratio');
    const { order, limit, grounds } = ratioOf(work, pair);

    work.section('Moments');
    const moments = pair.map((severity, at) => momentsOf(work, severity, at + 1));

    work.section('Hazard rate and mean excess');
    const hazardTrend = pair.map((severity, at) => trendOf(work, severity, at + 1));

    drawCharts(work, pair);
    const which = order === 0 ? 'neither' : order > 0 ? 'first' : 'second';
    const says =
      order === 0
        ? prose`Neither tail is heavier.`
        : prose`The ${which} distribution, the ${pair[order > 0 ? 0 : 1].name}, has the heavier tail.`;
    const heavier = verdict({
      name: 'The heavier tail',
      is: which,
      options: ['First', 'Second', 'Neither'],
      says,
      from: ['severity1', 'severity2', ...grounds],
    });
    work.conclude(
      prose`${concerning(heavier)}${says}`,
      prose`${order === 0 && limit && prose`Their ratio tends to ${limit}.`} The limit of the ratio decides. Moments, hazard rates and mean excess sort tails into classes, and cannot always separate two of the same class.`,
    );
    return {
      heavier,
      limit,
      hazardTrend,
      tailIndex: moments.map((each) => each.index),
      means: moments.map((each) => each.mean),
    };
  },
});

function momentsOf(work: Work, severity: Distribution, which: number) {
  const mean = work.step(`mean${which}`, {
    title: `Mean of the ${severity.name}`,
    name: `Mean of distribution ${which}`,
    symbol: `E[X_${which}]`,
    mayBeInfinite: true,
    is: severity.moment(1),
  });
  const why =
    evaluate(severity.tailIndex) === Infinity
      ? 'Every moment is finite, which is the mark of a lighter tail.'
      : 'Only the moments of lower order than this are finite, which is the mark of a heavy tail.';
  const index = work.step(`tailIndex${which}`, {
    title: 'Order at which its moments become infinite',
    name: `Tail index of distribution ${which}`,
    symbol: `k_${which}`,
    why,
    mayBeInfinite: true,
    is: severity.tailIndex,
  });
  return { mean, index };
}

const MEANINGS: Readonly<Record<Trend, Sentence>> = {
  decreasing: prose`falls throughout, so the mean excess rises: a heavy tail by these tests`,
  increasing: prose`rises throughout, so the mean excess falls: a light tail by these tests`,
  constant: prose`is constant, as is the mean excess: the boundary between light and heavy`,
  'not-monotone': prose`rises over some amounts and falls over others, so these tests give no verdict`,
};

function trendOf(work: Work, severity: Distribution, which: number): Verdict | undefined {
  if (severity.formulas.hasMasses) {
    work.note(
      prose`The ${severity.name} has probabilities at single points, so it has no hazard rate.`,
    );
    return undefined;
  }
  const excess = severity.meanExcess(X);
  const closed = severity.formulas.meanExcess && severity.hasMoment(1) && !isNumerical(excess);
  work.algebra(`hazard${which}`, {
    title: `The ${severity.name} (${which})`,
    supports: [],
    lines: [
      severity.formulas.hazard
        ? algebra`h_${which}(x) = ${HAZARD} = ${severity.hazard(X)}`
        : `h_${which}(x) = ${HAZARD}`,
      closed
        ? algebra`e_${which}(x) = ${MEAN_EXCESS} = ${excess}`
        : `e_${which}(x) = ${MEAN_EXCESS}`,
    ],
  });
  const known = severity.formulas.hazardTrend?.();
  const trend = known ?? sampledTrend(severity);
  work.note(
    prose`${known ? 'Its' : 'No rule covers this one. Checked numerically at 200 quantiles, its'} hazard rate ${MEANINGS[trend]}.`,
  );
  const place = which === 1 ? 'first' : 'second';
  return verdict({
    name: `The ${place} hazard rate`,
    is: trend,
    options: ['Increasing', 'Decreasing', 'Constant', 'Not monotone'],
    says: prose`The ${place} distribution’s hazard rate is ${trend.replace('-', ' ')}.`,
    from: [`severity${which}`, `hazard${which}`],
  });
}

function sampledTrend(severity: Distribution): Trend {
  const hazard = asFunction((x) => severity.hazard(x));
  // Evenly in log odds, from one in a billion to as near to 1.
  const levels = Array.from({ length: 200 }, (_, at) => 1 / (1 + Math.exp(20.7 - at * 0.208)));
  const rates = levels.map((p) => hazard(evaluate(severity.quantile(p)))).filter(Number.isFinite);
  const changes = rates.slice(1).map((rate, at) => rate / (rates[at] ?? NaN) - 1);
  const rises = changes.some((change) => change > 1e-9);
  const falls = changes.some((change) => change < -1e-9);
  if (rises === falls) return rises ? 'not-monotone' : 'constant';
  return rises ? 'increasing' : 'decreasing';
}
