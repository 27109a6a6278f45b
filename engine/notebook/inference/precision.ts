/** Standard errors by the delta method, on the observed information. */
import { derivative } from '../../algebra/derivative';
import { substituted } from '../../algebra/substitute';
import { invert } from '../../numerics/cholesky';
import { gradientAt, shapeAt } from '../../numerics/derivatives';
import { formula, isNumerical, toExpression, type Expression } from '../../working';
import { negated, ONE, powerOf, productOf, totalOf, ZERO } from '../model/arithmetic';
import { has, valueOf, type Letter } from '../model/variable';
import type { Planner } from '../planner/planner';
import { Regions } from '../planner/regions';
import { tidy, withFigures } from '../planner/tidy';
import { decline } from '../planner/trail';
import { lettersAt, type Estimates, type Likelihood } from './estimates';

export type Fit = Likelihood & Estimates;
type Build = (values: readonly Expression[]) => Expression;

const SINGULAR =
  'the information is not positive at these estimates, so they have no standard errors';

/** A formula in the estimates, with its derivatives as formulas where they can be had, and otherwise by differences. */
function differentiable(planner: Planner, { unknowns, values }: Fit, build: Build) {
  const point = values.map((each) => valueOf(each));
  const letters = lettersAt(unknowns, point);
  const tried = planner.watch(() => build(letters));
  if ('failure' in tried) throw tried.failure;
  const isPinned = tried.guards.some(
    ({ isPin, left }) => isPin && letters.some((each) => has(left, each)),
  );
  const there = (node: Expression) =>
    letters.reduce((start, letter, at) => substituted(start, letter, values[at] ?? ZERO), node);
  const slope = (...along: readonly number[]) => {
    const start = isPinned || isNumerical(tried.value) ? undefined : withFigures(tried.value);
    const found = along.reduce(
      (node, at) => node && derivative(node, letters[at] as Letter),
      start,
    );
    return found && there(tidy(along.length > 1 ? negated(found) : found));
  };
  const scales = point.map((x) => Math.abs(x) || 1);
  const regions = new Regions(planner, unknowns, (each) => [build(each)]);
  const scaled = (steps: readonly number[]) =>
    regions.at(point.map((x, at) => x + (steps[at] ?? 0) * (scales[at] ?? 1)))?.[0] ?? NaN;
  return { slope, scaled, scales, origin: point.map(() => 0), uses: tried.uses };
}

function informationOf(planner: Planner, fit: Fit): (row: number, column: number) => Expression {
  const { slope, scaled, scales, origin } = differentiable(planner, fit, fit.logAt);
  let curvature: readonly (readonly number[])[] | undefined;
  const steps = fit.unknowns.map(({ symbol: first }, row) =>
    fit.unknowns.slice(0, row + 1).map(({ symbol: second }, column) => {
      const stated =
        row === column
          ? `-\\frac{\\partial^2 \\ell}{\\partial {${first}}^2}`
          : `-\\frac{\\partial^2 \\ell}{\\partial ${second}\\,\\partial ${first}}`;
      const symbol = fit.unknowns.length > 1 ? `I_{${second} ${first}}` : 'I';
      const title = 'Observed information';
      const is = slope(row, column);
      if (is)
        return planner.step('information', symbol, {
          title,
          stages: [stated],
          is,
          from: fit.values,
        });
      curvature ??= shapeAt(scaled, origin).curvature;
      const value =
        (curvature[row]?.[column] ?? NaN) / ((scales[row] ?? 1) * (scales[column] ?? 1));
      return planner.step('information', symbol, {
        title,
        solved: `${stated} \\text{, by differences}`,
        is: value,
        from: fit.values,
      });
    }),
  );
  return (row, column) => steps[Math.max(row, column)]?.[Math.min(row, column)] ?? ZERO;
}

function covariancesOf(planner: Planner, fit: Fit): Expression[][] {
  const information = informationOf(planner, fit);
  const places = fit.unknowns.map((_, at) => at);
  const inverse = invert(
    places.map((row) => places.map((column) => valueOf(information(row, column)))),
  );
  if (!inverse) decline(SINGULAR);
  const determinant = () =>
    formula`${information(0, 0)} * ${information(1, 1)} - ${information(0, 1)}^2`;
  return places.map((row) =>
    places.slice(0, row + 1).map((column) => {
      const [first, second] = [column, row].map((at) => `\\hat{${fit.unknowns[at]?.symbol}}`);
      const symbol =
        row === column ? `\\mathrm{Var}[${first}]` : `\\mathrm{Cov}[${first}, ${second}]`;
      const title = 'Invert the information';
      if (places.length === 1)
        return planner.step('covariance', symbol, { title, is: formula`1 / ${information(0, 0)}` });
      const cofactor = row === column ? information(1 - row, 1 - row) : negated(information(0, 1));
      if (places.length === 2)
        return planner.step('covariance', symbol, {
          title,
          is: formula`${cofactor} / ${determinant()}`,
        });
      const from = places.flatMap((i) => places.map((j) => information(i, j)));
      return planner.step('covariance', symbol, {
        title,
        solved: 'V = I^{-1}',
        from,
        is: inverse[row]?.[column] ?? NaN,
      });
    }),
  );
}

const covariances = new WeakMap<Fit, Expression[][]>();

/** The terms of the variance of a function of one fit's estimates. */
export function deltaVariance(planner: Planner, fit: Fit, build: Build): Expression {
  if (fit.isIrregular)
    decline(
      'an estimate lies at an edge or is a whole number, so the information does not give its error',
    );
  const matrix = covariances.get(fit) ?? covariancesOf(planner, fit);
  covariances.set(fit, matrix);
  const { slope, scaled, scales, origin, uses } = differentiable(planner, fit, build);
  planner.rest({ uses });
  const slopes = fit.unknowns.map(({ symbol }, at) => {
    const is = slope(at);
    if (is?.kind === 'literal') return is;
    const about = ['gradient', `{\\tfrac{\\partial g}{\\partial ${symbol}}}`] as const;
    const title = 'Its slope in an estimate';
    if (is) return planner.step(...about, { title, is });
    const value =
      (gradientAt(
        scaled,
        origin,
        origin.map(() => 10),
      )[at] ?? NaN) / (scales[at] ?? 1);
    return planner.step(...about, {
      title,
      solved: `\\partial g / \\partial ${symbol} \\text{, by differences}`,
      from: fit.values,
      is: toExpression(value),
    });
  });
  return totalOf(
    matrix.flatMap((cells, row) =>
      cells.map((cell, column) =>
        row === column
          ? productOf(powerOf(slopes[row] ?? ONE, 2), cell)
          : productOf(2, slopes[column] ?? ONE, slopes[row] ?? ONE, cell),
      ),
    ),
  );
}
