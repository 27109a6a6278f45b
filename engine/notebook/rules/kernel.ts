/** Recognises a family from a density's kernel, by the slope of its logarithm. */
import { derivative } from '../../algebra/derivative';
import { substituted } from '../../algebra/substitute';
import * as families from '../../distributions';
import { childrenOf } from '../../expression/expression';
import { formula, logOf, toExpression, type Expression, type Variable } from '../../working';
import { ZERO } from '../model/arithmetic';
import { isContinuous } from '../model/hull';
import { valueOf, type LawOf, type Stretch } from '../model/variable';
import { polynomialIn } from '../model/terms';
import { shapeOf } from './shape';
import type { Planner, Rule } from '../planner/planner';
import { tidy, withFigures } from '../planner/tidy';
import { areIdentical, areNear } from '../planner/trail';
import { withFamily } from './known-family';
import { averaged, isPlain, momentIn, subjectOf } from './subject';

type Found = LawOf<'family'> | undefined;

/** The constant and the slope of a formula that is linear in x. */
function lineOf(node: Expression, x: Variable): [Expression, Expression] | undefined {
  const at = (point: number) => substituted(node, x, point);
  const [near, far] = [at(0.25), at(0.5)];
  const slope = tidy(formula`4 * (${far} - ${near})`);
  const constant = tidy(formula`2 * ${near} - ${far}`);
  const fits = [0.0137, 0.713, 0.931].every((point) => {
    const [line, size] = [
      valueOf(constant) + point * valueOf(slope),
      Math.abs(valueOf(near)) + Math.abs(valueOf(far)),
    ];
    return Math.abs(valueOf(at(point)) - line) <= 1e-12 * size;
  });
  const isFlat = areNear(valueOf(near), valueOf(far), 1e-13);
  return fits ? [constant, isFlat ? ZERO : slope] : undefined;
}

function lawOf(family: families.Family, values: Readonly<Record<string, Expression>>): Found {
  const entries = Object.entries(values).map(([name, value]) => [name, tidy(value)] as const);
  const isValid = entries.every(([name, value]) => name === 'mu' || valueOf(value) > 0);
  const isFinite = entries.every(([, value]) => Number.isFinite(valueOf(value)));
  return isValid && isFinite
    ? { kind: 'family', family, parameters: Object.fromEntries(entries) }
    : undefined;
}

function fromZero(slope: Expression, x: Variable): Found {
  const [shape, rate] = lineOf(formula`${x} * ${slope}`, x) ?? [];
  if (shape && rate) {
    const [alpha, theta] = [formula`${shape} + 1`, formula`-1 / ${rate}`];
    return areIdentical(alpha, 1)
      ? lawOf(families.exponential, { theta })
      : lawOf(families.gamma, { alpha, theta });
  }
  const [scale, power] = lineOf(formula`${x}^2 * ${slope}`, x) ?? [];
  if (scale && power)
    return lawOf(families.inverseGamma, { alpha: formula`-${power} - 1`, theta: scale });
  const [start, step] = lineOf(formula`1 / ${slope}`, x) ?? [];
  return (
    start &&
    step &&
    lawOf(families.pareto, { alpha: formula`-1 / ${step} - 1`, theta: formula`${start} / ${step}` })
  );
}

export function recognised({ formula: kernel, from, to }: Stretch, x: Variable): Found {
  const slope = derivative(logOf(withFigures(kernel)), x);
  const [low, high] = [valueOf(from), valueOf(to)];
  // A formula with a corner may follow one family near 0, and another further out.
  if (!slope || hasChoices(kernel)) return undefined;
  if (low === 0 && high === Infinity) return fromZero(slope, x);
  if (low === -Infinity && high === Infinity) {
    const [constant, rate] = lineOf(slope, x) ?? [];
    return (
      constant &&
      rate &&
      lawOf(families.normal, {
        mu: formula`-${constant} / ${rate}`,
        sigma: formula`sqrt(-1 / ${rate})`,
      })
    );
  }
  if (low > 0 && high === Infinity) {
    const [power, rate] = lineOf(formula`${x} * ${slope}`, x) ?? [];
    return power && rate === ZERO
      ? lawOf(families.singlePareto, { alpha: formula`-${power} - 1`, theta: from })
      : undefined;
  }
  const [first, rate] =
    (low === 0 && high === 1 && lineOf(formula`${x} * (1 - ${x}) * ${slope}`, x)) || [];
  return (
    first &&
    rate &&
    lawOf(families.beta, {
      a: formula`${first} + 1`,
      b: formula`1 - ${rate} - ${first}`,
      theta: toExpression(1),
    })
  );
}

const hasChoices = (node: Expression): boolean =>
  node.kind === 'choice' ||
  (node.kind === 'call' && /min|max|abs|floor|ceil/.test(node.name)) ||
  childrenOf(node).some(hasChoices);

/** Their probabilities need tables, so an elementary integral is tried first. */
const TABULATED = ['gamma', 'beta', 'inverse-gamma'];

function isPolynomialInPieces(planner: Planner, of: Expression, subject: Expression): boolean {
  const { x, pieces } = shapeOf(planner, of, subject);
  return pieces.every((piece) => polynomialIn(piece.formula, x));
}

function kernelRule(isLast: boolean): Rule {
  return (goal, planner) => {
    const subject = subjectOf(goal.of);
    if (goal.given || !/^(mean|variance|quantile)$/.test(goal.kind)) return undefined;
    if (!isPlain(subject, 'typed') || !isContinuous(subject)) return undefined;
    const [only, another] = subject.law.stretches;
    const law = only && !another ? recognised(only, subject.law.letter) : undefined;
    if (!law) return undefined;
    const moment = momentIn(averaged(goal));
    const isMoment =
      goal.kind === 'variance' ? goal.of === subject : moment?.subject === subject && !moment.limit;
    if (!isLast && !isMoment && TABULATED.includes(law.family.id)) return undefined;
    if (
      !isLast &&
      !isMoment &&
      goal.kind === 'mean' &&
      !isPolynomialInPieces(planner, goal.of, subject)
    )
      return undefined;
    const reasons = [`The density has the form of the ${families.familyName(law.family)}’s.`];
    const from = only ? [only.formula] : [];
    return { ...withFamily(planner, goal, subject, { law, reasons }), from };
  };
}

export const elementaryKernel = kernelRule(false);
export const tabulatedKernel = kernelRule(true);
