/** How well maximum likelihood pins the parameters down, and functions of them. */
import { curvatureOf, gradientOf } from '../../algebra/curvature';
import type { Distribution, ParameterValues } from '../../distributions';
import { entry, invert, square, type Square } from '../../numerics/cholesky';
import { gradientAt, shapeAt } from '../../numerics/derivatives';
import { withArticle } from '../../text/names';
import { evaluate, formula, labelledAxis, members, plus, tex } from '../../working';
import type {
  Axis,
  Expression,
  Matrix,
  Mistake,
  Operand,
  Quantity,
  Routine,
  Work,
} from '../../working';
import { normalInterval, twoSidedZ } from '../common/interval';
import { diagonalInformation } from './derived';
import { Likelihood } from './likelihood';
import { symbolIn, type Estimated, type Fitted, type Model } from './model';
import { isComplete, sourcesOf } from './observations';
import { functionOf, lettersAt, valuesOf } from './search-space';

const INFORMATION = {
  title: 'Observed information',
  name: 'Observed information in # and #',
  symbol: 'I_{#,#}',
  why: 'The more sharply the log-likelihood bends at its maximum, the better the claims fix the parameters.',
};
const SECOND_DERIVATIVES = tex`-\frac{\partial^2\ell}{\partial\theta_i\,\partial\theta_k}`;

/** The information matrix: its diagonal in closed form, where the rest is 0, or all of it in numbers. */
export type Information =
  | { readonly diagonal: Readonly<Record<string, Expression>> }
  | { readonly values: Square; readonly from: Routine['from'] };

const fixedIn = ({ parameters, free }: Estimated) =>
  Object.fromEntries(Object.entries(parameters).filter(([name]) => !free.includes(name)));

export function precisionOfFit(work: Work, fitted: Fitted, confidence: Quantity) {
  const { family, parameters, free, data } = fitted;
  if (free.length === 0) return undefined;
  if (free.some((name) => family.fitting.edges?.[name])) {
    work.note(
      'An end of the support was estimated. The usual theory of maximum likelihood does not cover that, so no standard errors are given.',
    );
    return undefined;
  }
  const diagonal = isComplete(data) && diagonalInformation(family, fitted, data.n);
  if (diagonal) return precisionOf(work, fitted, diagonal, confidence);
  const values = new Likelihood(family, data, fixedIn(fitted)).information(valuesOf(parameters));
  return precisionOf(
    work,
    fitted,
    { values, from: [...sourcesOf(data), ...Object.values(parameters)] },
    confidence,
  );
}

/** A correlation this small is the error of the differences. */
const NOISE = 1e-8;

/** The information in any log-likelihood of `n` observations. */
export function observedInformation(
  estimated: Estimated,
  n: Quantity,
  logLikelihood: (parameters: ParameterValues) => Operand,
): Information {
  const { family, parameters } = estimated;
  const { general, at } = lettersAt(family, fixedIn(estimated), valuesOf(parameters));
  const values =
    curvatureOf(logLikelihood(general), at) ?? byDifferences(estimated, n, logLikelihood);
  return { values, from: [n, ...Object.values(parameters)] };
}

/** For where a derivative has no closed form. */
function byDifferences(
  estimated: Estimated,
  n: Quantity,
  logLikelihood: (parameters: ParameterValues) => Operand,
): Square {
  const { family, free, parameters } = estimated;
  const at = functionOf(family, fixedIn(estimated), logLikelihood);
  const values = free.map((name) => parameters[name]?.value ?? NaN);
  // A signed parameter may be near 0, which says nothing of its scale.
  const sizes = free.map(
    (name, i) => Math.abs(values[i] ?? NaN) + Number(family.parameters[name]?.range === 'signed'),
  );
  const size = (i: number) => sizes[i] ?? NaN;
  const { curvature } = shapeAt(
    (moves) =>
      at(
        Object.fromEntries(
          free.map((name, i) => [name, (values[i] ?? NaN) + (moves[i] ?? NaN) * size(i)]),
        ),
      ) / n.value,
    free.map(() => 0),
  );
  const cell = (i: number, k: number) => {
    const noise = NOISE * Math.sqrt(entry(curvature, i, i) * entry(curvature, k, k));
    const bend = entry(curvature, i, k);
    return Math.abs(bend) < noise ? 0 : (n.value * bend) / (size(i) * size(k));
  };
  return square(free.length, cell);
}

function informationMatrix(
  work: Work,
  free: readonly string[],
  given: Information,
  axes: [Axis, Axis],
): Matrix | undefined {
  if ('diagonal' in given) {
    return work.matrix('information', axes, {
      ...INFORMATION,
      definition: SECOND_DERIVATIVES,
      is: (i, k) => (i === k ? given.diagonal[free[i - 1] ?? ''] : 0),
    });
  }
  const about = { ...INFORMATION, equation: `I_{i,k} = ${SECOND_DERIVATIVES}`, from: given.from };
  return (
    invert(given.values) && work.foundMatrix('information', axes, { ...about, is: given.values })
  );
}

function covarianceMatrix(work: Work, information: Matrix): Matrix {
  const { rows, columns } = information;
  const about = {
    title: 'Covariance of the estimates',
    name: 'Covariance of the estimates of # and #',
    symbol: 'V_{#,#}',
    why: 'The inverse of the information matrix.',
  };
  if (rows.count > 2) {
    const values = members(rows).map((i) => members(columns).map((k) => information.value(i, k)));
    const routine = { ...about, equation: 'V = I^{-1}', from: [information] };
    return work.foundMatrix('covariance', [rows, columns], {
      ...routine,
      is: invert(values) ?? [],
    });
  }
  const at = (i: number, k: number) => information.at(i, k);
  return work.matrix('covariance', [rows, columns], {
    ...about,
    is: (i, k) => {
      if (rows.count === 1 || information.value(1, 2) === 0)
        return i === k ? formula`1 / ${at(i, i)}` : 0;
      const determinant = formula`${at(1, 1)} * ${at(2, 2)} - ${at(1, 2)}^2`;
      return i === k
        ? formula`${at(3 - i, 3 - i)} / ${determinant}`
        : formula`-${at(1, 2)} / ${determinant}`;
    },
  });
}

export function precisionOf(
  work: Work,
  estimated: Estimated,
  given: Information,
  confidence: Quantity,
) {
  const { family, free, parameters } = estimated;
  const labels = free.map((name) => family.parameters[name]?.letter ?? name);
  const axis = labelledAxis('Parameter', 'i', labels);
  const information = informationMatrix(work, free, given, [axis, { ...axis, letter: 'k' }]);
  if (!information) {
    work.warn('The information matrix is singular, so the estimates have no standard errors.');
    return undefined;
  }
  const covariance = covarianceMatrix(work, information);
  const multiple = twoSidedZ(work, confidence);
  const estimate = (i: number) => parameters[free[i - 1] ?? ''] ?? NaN;

  const errors = work.list('standardErrors', axis, {
    title: 'Standard errors',
    name: 'Standard error of #',
    column: 'Standard error',
    symbol: tex`\mathrm{se}_{#}`,
    is: (i) => formula`sqrt(${covariance.at(i, i)})`,
  });
  const lower = work.list('lowerLimits', axis, {
    title: 'Lower limits',
    name: 'Lower limit for #',
    column: 'Lower limit',
    symbol: 'a_{#}',
    is: (i) => formula`${estimate(i)} - ${multiple} * ${errors.at(i)}`,
  });
  const upper = work.list('upperLimits', axis, {
    title: 'Upper limits',
    name: 'Upper limit for #',
    column: 'Upper limit',
    symbol: 'b_{#}',
    is: (i) => formula`${estimate(i)} + ${multiple} * ${errors.at(i)}`,
  });
  const byName = <Value>(value: (i: number) => Value) =>
    Object.fromEntries(free.map((name, at) => [name, value(at + 1)]));
  const results = {
    information,
    covariance,
    standardErrors: byName((i) => errors.quantity(i)),
    intervals: byName((i) => ({ lower: lower.quantity(i), upper: upper.quantity(i) })),
  };
  return { z: multiple, covariance, results };
}

export interface Derived {
  readonly id: string;
  readonly title: string;
  readonly symbol: string;
  readonly why?: string;
  readonly mistake?: Mistake;
  readonly of: (severity: Distribution) => Expression;
}

function slopesOf(fitted: Model, covariance: Matrix, of: Derived['of']): number[] {
  const { family, free, parameters } = fitted;
  const { general, at: point } = lettersAt(family, fixedIn(fitted), valuesOf(parameters));
  const exact = gradientOf(of(family.with(general)), point);
  if (exact) return exact;
  const at = functionOf(family, fixedIn(fitted), (letters) => of(family.with(letters)));
  return gradientAt(
    (values) => at(Object.fromEntries(free.map((name, i) => [name, values[i] ?? NaN]))),
    free.map((name) => parameters[name]?.value ?? NaN),
    members(covariance.rows).map((i) => Math.sqrt(covariance.value(i, i))),
  );
}

function deltaVariance(gradient: (i: number) => Operand, covariance: Matrix): Expression {
  const positions = members(covariance.rows);
  const terms = positions.flatMap((i) =>
    positions.slice(i - 1).map((k) => {
      if (i === k) return formula`${gradient(i)}^2 * ${covariance.at(i, i)}`;
      return covariance.value(i, k) === 0
        ? undefined
        : formula`2 * ${gradient(i)} * ${gradient(k)} * ${covariance.at(i, k)}`;
    }),
  );
  return plus(...terms);
}

export interface Precision {
  readonly covariance: Matrix;
  readonly z: Quantity;
}

/** Half the width of the delta method's interval, for a band on a chart. */
export function marginOf(fitted: Model, { covariance, z }: Precision, of: Derived['of']): number {
  const slopes = slopesOf(fitted, covariance, of);
  return z.value * Math.sqrt(evaluate(deltaVariance((i) => slopes[i - 1] ?? NaN, covariance)));
}

/** A function of the parameters, with its standard error by the delta method where there is one. */
export function deltaMethod(work: Work, fitted: Model, derived: Derived, precision?: Precision) {
  const { id, title, symbol, why, mistake } = derived;
  const value = work.step(id, { title, symbol, why, mistake, is: derived.of(fitted.severity) });
  if (!precision) return { value };

  const { covariance, z } = precision;
  const slopes = slopesOf(fitted, covariance, derived.of);
  if (!slopes.every(Number.isFinite)) return { value };

  const partials = fitted.free.map(
    (name, at) =>
      tex`g_{${at + 1}} = \frac{\partial ${symbol}}{\partial ${symbolIn(fitted.family, name)}}`,
  );
  const gradient = work.foundList(`${id}Gradient`, covariance.rows, {
    title: 'Its gradient',
    name: `Derivative of ${withArticle(title)} in #`,
    column: 'Derivative',
    symbol: 'g_{#}',
    equation: partials.join(',\\quad '),
    from: Object.values(fitted.parameters),
    is: Float64Array.from(slopes),
  });
  const standardError = work.step(`${id}StandardError`, {
    title: 'Its standard error',
    name: `Standard error of ${withArticle(title)}`,
    symbol: tex`\mathrm{se}(${symbol})`,
    why: tex`By the delta method, its variance is about $g^{\top} V g$.`,
    is: formula`sqrt(${deltaVariance((i) => gradient.at(i), covariance)})`,
  });
  return { value, standardError, ...normalInterval(work, { id, value, standardError }, z) };
}
