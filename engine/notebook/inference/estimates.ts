/** Maximum likelihood estimates, with their working. */
import { derivative } from '../../algebra/derivative';
import { childrenOf, sizeOf, type Call } from '../../expression/expression';
import { newton } from '../../numerics/newton';
import {
  algebra,
  asFunctionOf,
  toExpression,
  type AlgebraLine,
  type Expression,
} from '../../working';
import { ZERO } from '../model/arithmetic';
import { keyOf } from '../model/keys';
import { withLabels } from '../model/labels';
import { has, Letter, lettersIn, valueOf } from '../model/variable';
import { figure, referencesIn } from '../planner/plan';
import type { Planner } from '../planner/planner';
import { Regions } from '../planner/regions';
import { turningPoints } from '../planner/roots';
import { holdsInfinity, tidy, tidyPoint, withFigures } from '../planner/tidy';
import { areNear, decline } from '../planner/trail';
import { inWords, shownName } from '../syntax/names';
import { workedOut } from '../unknowns/by-hand';
import type { Unknown } from '../unknowns/system';
import { atZero, isLevel, maximumOf, startsOf, type Maximum } from './maximum';

export interface Likelihood {
  readonly unknowns: readonly Unknown[];
  readonly sizes: readonly number[];
  readonly logAt: (values: readonly Expression[]) => Expression;
  /** As a product, where that is short enough to show. */
  readonly productAt: (values: readonly Expression[]) => Expression | undefined;
}

export interface Estimates {
  readonly values: readonly Expression[];
  /** Some lie at an edge, or are whole numbers, so the information says nothing of their errors. */
  readonly isIrregular: boolean;
}

const LONGEST_SHOWN = 220;

export const lettersAt = (unknowns: readonly Unknown[], point: readonly number[]): Letter[] =>
  unknowns.map(({ symbol, hull }, at) => {
    const value = point[at] ?? NaN;
    return new Letter(symbol, value, value > 0 ? { ...hull, low: Math.max(0, hull.low) } : hull);
  });

function searched(planner: Planner, { unknowns, sizes, logAt }: Likelihood): Maximum {
  const regions = new Regions(planner, unknowns, (letters) => [logAt(letters)]);
  const f = (point: readonly number[]) => {
    const isAllowed = unknowns.every(
      ({ hull }, at) => (point[at] ?? NaN) >= hull.low && (point[at] ?? NaN) <= hull.high,
    );
    const [height = NaN] = (isAllowed && regions.at(point)) || [];
    return Number.isFinite(height) ? height : -Infinity;
  };
  const few = startsOf(f, unknowns, sizes, 12);
  const starts =
    regions.isCostly && few.length > 0
      ? few
      : startsOf(f, unknowns, sizes, 50 * unknowns.length ** 2);
  const found = maximumOf(f, unknowns, starts, regions.isCostly);
  const names = inWords(unknowns.map(({ name }) => name));
  if (!found && regions.failure && !regions.hasSucceeded) throw regions.failure;
  if (!found)
    decline(
      `these data are impossible under the model, for every value of ${names} that was tried`,
    );
  if ('edges' in found) {
    const { point, edges } = atZero(f, found, sizes);
    const level = point.findIndex(
      (_, at) => unknowns[at]?.hull.span !== 1 && isLevel(f, point, at, sizes),
    );
    if (level < 0) return { point, edges };
    decline(
      `the likelihood has no single maximum. It is level over a range of ${shownName(unknowns[level]?.name ?? '')}`,
    );
  }
  const name = shownName(unknowns[found.runaway]?.name ?? '');
  decline(
    `the likelihood has no single maximum. It stays level, or goes on rising, as ${name} runs to an end of its range`,
  );
}

/** The edge as the formula that the data give for it. */
function edgeOf(
  planner: Planner,
  { unknowns, logAt }: Likelihood,
  point: readonly number[],
  at: number,
): Expression {
  const value = point[at] ?? NaN;
  const isWhole = unknowns[at]?.hull.span === 1;
  const letters = lettersAt(unknowns, point);
  const letter = letters[at] as Letter;
  const { guards, uses } = planner.watch(() => {
    const log = withFigures(logAt(letters));
    const list = letters.map(({ symbol }) => symbol).join(', ');
    if (sizeOf(log) <= LONGEST_SHOWN && !holdsInfinity(log))
      planner.say(
        'The log-likelihood',
        '',
        algebra`\ell(${list}) = ${isBeyondAlgebra(log) ? log : tidy(log)}`,
      );
  });
  const roots = guards
    .filter(({ left, right }) =>
      [...lettersIn(left), ...lettersIn(right)].every(
        (each) => each === letter || !letters.includes(each),
      ),
    )
    .filter(({ left, right }) => has(left, letter) || has(right, letter))
    .flatMap(
      (guard) =>
        planner.attempt(() => planner.exactly(() => turningPoints(planner, guard, letter))) ?? [],
    );
  const edge = isWhole ? undefined : roots.find((root) => areNear(valueOf(root), value, 1e-9));
  const why = isWhole
    ? 'The greatest likelihood is lower at the whole numbers on each side.'
    : `The likelihood rises all the way to this value of $${letter.symbol}$, and past it the data are impossible or the model does not exist. So the maximum is at the edge, where the slope is not 0.`;
  const is = edge ? tidyPoint(edge) : toExpression(Number(value.toPrecision(13)));
  return planner.step(
    'unknown',
    letter.symbol,
    { title: isWhole ? 'The best whole number' : 'A maximum at an edge', why, is },
    uses,
  );
}

/** The last few digits, from the slopes themselves. */
function polished(scores: readonly Expression[], letters: readonly Letter[]): readonly number[] {
  const start = letters.map(({ value }) => value);
  const others = [...new Set(scores.flatMap(lettersIn))].filter((each) => !letters.includes(each));
  const runs = scores.map((score) => asFunctionOf([...letters, ...others], score));
  const scales = start.map((x) => Math.abs(x) || 1);
  const pointAt = (steps: readonly number[]) =>
    start.map((x, at) => x + (steps[at] ?? 0) * (scales[at] ?? 1));
  const slopes = (steps: readonly number[]) =>
    runs.map(
      (run, at) =>
        run([...pointAt(steps), ...others.map(({ value }) => value)]) * (scales[at] ?? 1),
    );
  const steps = newton(
    slopes,
    start.map(() => 0),
  );
  return steps.every((step) => Math.abs(step) < 1e-3) ? pointAt(steps) : start;
}

const callsIn = (node: Expression): Call[] => [
  ...(node.kind === 'call' ? [node] : []),
  ...childrenOf(node).flatMap(callsIn),
];

const isInSeries = (node: Expression): boolean =>
  node.kind === 'series' ? lettersIn(node).length > 0 : childrenOf(node).some(isInSeries);

/** With tables in it, or the logarithms of many sums, algebra would be slow and would not find the root. */
function isBeyondAlgebra(log: Expression): boolean {
  const calls = callsIn(log).filter((each) => lettersIn(each).length > 0);
  const isSum = (node: Expression): boolean =>
    (node.kind === 'operation' && '+-'.includes(node.operator)) || childrenOf(node).some(isSum);
  const sums = new Set(calls.filter((each) => each.name === 'ln' && isSum(each)).map(keyOf));
  const most = calls.some(({ name }) => name === 'exp') ? 5 : 3;
  return sums.size > most || isInSeries(log) || calls.some(({ name }) => /Cdf|Survival/.test(name));
}

function atPeak(
  planner: Planner,
  { unknowns, sizes, logAt, productAt }: Likelihood,
  point: readonly number[],
): Expression[] {
  const list = unknowns.map(({ symbol }) => symbol).join(', ');
  function scoresAt(letters: readonly Letter[]) {
    const tried = planner.watch(() => logAt(letters));
    const log = withFigures(planner.replay(tried));
    const isPinned = tried.guards.some(
      ({ isPin, left }) => isPin && letters.some((each) => has(left, each)),
    );
    const scores = letters.map((letter) => (isPinned ? undefined : derivative(log, letter)));
    return { log, scores: scores.every((score) => score !== undefined) ? scores : undefined };
  }

  function build(values: readonly Expression[]) {
    const letters = values as readonly Letter[];
    const product = planner.attempt(() => productAt(letters));
    const whole = withFigures(logAt(letters));
    const neat = (node: Expression) => (isNumerical ? node : tidy(node));
    const log = neat(whole);
    const scores = letters.map((letter) => neat(derivative(log, letter) ?? decline()));
    const lines: AlgebraLine[] = [
      ...(product ? [algebra`L(${list}) = ${withLabels(product)}`] : []),
      ...(sizeOf(log) <= LONGEST_SHOWN ? [algebra`\ell(${list}) = ${log}`] : []),
      ...scores.flatMap((score, at) =>
        sizeOf(score) <= LONGEST_SHOWN
          ? algebra`\frac{\partial \ell}{\partial ${letters[at] as Letter}} = ${score}`
          : [],
      ),
    ];
    const why =
      'Each observation gives its density, or the probability of what was seen. The maximum is where the slope of the logarithm is 0.';
    if (lines.length > 0) planner.say('The likelihood', why, ...lines);
    return scores.map((left) => ({ left, right: ZERO }));
  }

  const letters = lettersAt(unknowns, point);
  const first = planner.watch(() => scoresAt(letters));
  if ('failure' in first) throw first.failure;
  const { log, scores } = first.value;
  const isNumerical = isBeyondAlgebra(log);
  if (!scores) {
    planner.pin(log);
    const about = {
      stem: 'unknown',
      title: 'Maximise the likelihood',
      solved: `\\max \\ell(${list})`,
      from: referencesIn(log),
    };
    return letters.map(({ symbol, value }) => figure({ ...about, symbol, is: value }, first.uses));
  }
  return workedOut(
    planner,
    { unknowns, sizes, build, isLikelihood: true, isNumerical },
    polished(scores, letters),
    () => false,
  );
}

/** Where the data are letters and bound an unknown, the estimate depends on which letter is the largest. */
function requireOneForm(
  planner: Planner,
  { unknowns, logAt }: Likelihood,
  point: readonly number[],
): void {
  const letters = lettersAt(unknowns, point);
  for (const { left, right } of planner.watch(() => logAt(letters)).guards) {
    const compared = [...lettersIn(left), ...lettersIn(right)];
    if (
      compared.some(({ role }) => role === 'kept') &&
      compared.some((each) => letters.includes(each))
    )
      decline('the estimate depends on the order of the letters. Give them values');
  }
}

export function estimatesOf(planner: Planner, likelihood: Likelihood): Estimates {
  const search = planner.watch(() => searched(planner, likelihood));
  const { point, edges } = planner.replay({ ...search, guards: [], uses: [] });
  requireOneForm(planner, likelihood, point);
  const held = new Map(edges.map((at) => [at, edgeOf(planner, likelihood, point, at)]));
  const inner = likelihood.unknowns.map((_, at) => at).filter((at) => !held.has(at));
  const whole = (values: readonly Expression[]) =>
    point.map((_, at) => held.get(at) ?? values[inner.indexOf(at)] ?? ZERO);
  const atEdges = planner.watch(() =>
    likelihood.logAt(whole(inner.map((at) => toExpression(point[at] ?? NaN)))),
  );
  if (!('value' in atEdges) || !Number.isFinite(valueOf(atEdges.value))) {
    const name = shownName(likelihood.unknowns[edges[0] ?? 0]?.name ?? '');
    if ('failure' in atEdges && edges.length === 0) throw atEdges.failure;
    decline(
      `the likelihood has no maximum. It goes on rising as ${name} nears a value that it cannot take`,
    );
  }
  const rest: Likelihood = {
    sizes: likelihood.sizes,
    unknowns: likelihood.unknowns.filter((_, at) => !held.has(at)),
    logAt: (values) => likelihood.logAt(whole(values)),
    productAt: (values) => likelihood.productAt(whole(values)),
  };
  const values =
    inner.length > 0
      ? atPeak(
          planner,
          rest,
          inner.map((at) => point[at] ?? NaN),
        )
      : [];
  return { values: whole(values), isIrregular: edges.length > 0 };
}
