/** Definite integrals: by an antiderivative that quadrature bears out, or else by quadrature. */
import { antiderivativesOf, type Antiderivative } from '../../algebra/antiderivative';
import { substituted } from '../../algebra/substitute';
import { childrenOf, isLiteral, sizeOf } from '../../expression/expression';
import { areaUnder, divergenceAt } from '../../numerics/spread';
import { formula, isNumerical, toExpression, type Expression, type Variable } from '../../working';
import { differenceOf, totalOf, ZERO } from '../model/arithmetic';
import { plainTex } from '../model/labels';
import { has, Letter, lettersIn, valueOf, type Stretch } from '../model/variable';
import { referencesIn, type Working } from './plan';
import type { Planner } from './planner';
import { curveOf, turningPoints } from './roots';
import { holdsInfinity, tidy, withFigures } from './tidy';
import { areNear, decline } from './trail';

const AGREEMENT = 1e-8;
/** A longer antiderivative is passed over in the working. */
const LONGEST_SHOWN = 70;

export const integralTex = (x: Variable, { formula: term, from, to }: Stretch): string =>
  plainTex({ kind: 'integral', index: x, from, to, term });

/** What is divided by, or raised to a power that may be negative. */
function divisorsIn(node: Expression, x: Variable): Expression[] {
  if (!has(node, x) || 'index' in node) return [];
  const inner = childrenOf(node).flatMap((child) => divisorsIn(child, x));
  if (node.kind !== 'operation') return inner;
  if (node.operator === '/') return [node.right, ...inner];
  return node.operator === '^' && !has(node.right, x) && valueOf(node.right) < 0
    ? [node.left, ...inner]
    : inner;
}

function cutAtPoles(planner: Planner, x: Variable, part: Stretch): Stretch[] {
  const [low, high] = [valueOf(part.from), valueOf(part.to)];
  const letter = new Letter(x.symbol, NaN, { low, high, span: NaN });
  const pole = divisorsIn(part.formula, x)
    .map((divisor) => substituted(divisor, x, letter))
    .flatMap((left) => planner.watch(() => turningPoints(planner, { left, right: ZERO }, letter)))
    .flatMap((watched) => ('value' in watched ? watched.value : []))
    .find((root) => planner.isBelow(part.from, root) && planner.isBelow(root, part.to));
  if (!pole) return [part];
  return [
    { ...part, to: pole },
    { ...part, from: pole },
  ].flatMap((each) => cutAtPoles(planner, x, each));
}

function valueAtEnd(found: readonly Antiderivative[], x: Variable, end: Expression) {
  const at = lettersIn(end).length === 0 || holdsInfinity(end) ? valueOf(end) : NaN;
  const values = found.map(({ form, atZero, atInfinity, atMinusInfinity }) => {
    if (Math.abs(at) === Infinity) return at > 0 ? atInfinity : atMinusInfinity;
    return (at === 0 ? atZero : undefined) ?? substituted(form, x, end);
  });
  return values.every((value) => value !== undefined) ? totalOf(values) : undefined;
}

interface Area {
  readonly value: Expression;
  readonly antiderivative?: Expression;
  readonly isFound?: boolean;
}

function areaOfPart(
  planner: Planner,
  x: Variable,
  part: Stretch,
  centres: readonly number[],
): Area {
  const f = curveOf(part.formula, x);
  const [low, high] = [valueOf(part.from), valueOf(part.to)];
  const divergence = () => divergenceAt(f, low, high) + divergenceAt(f, high, low);
  if (holdsInfinity(part.formula)) return { value: toExpression(divergence()) };

  const isPositive = (value: Parameters<typeof valueOf>[0]) => planner.decide(0, '<', value);
  const found = isNumerical(part.formula)
    ? undefined
    : antiderivativesOf(part.formula, x, isPositive);
  const [lower, upper] = [part.from, part.to].map((end) => found && valueAtEnd(found, x, end));
  const closed = lower && upper && differenceOf(upper, lower);
  if (!closed || !Number.isFinite(valueOf(closed))) {
    const infinite = divergence();
    if (infinite !== 0 && !found) planner.pin(formula`${part.formula} + ${part.from}`);
    if (infinite !== 0) return { value: toExpression(infinite) };
    planner.goNumerical();
  }
  const area = areaUnder(f, low, high, centres);
  if (found && closed) {
    const value = tidy(closed);
    const size = () => areaUnder((at) => Math.abs(f(at)), low, high, centres);
    if (
      areNear(valueOf(value), area, AGREEMENT) ||
      Math.abs(valueOf(value) - area) <= 1e-10 * size()
    )
      return { value, antiderivative: tidy(totalOf(found.map(({ form }) => form))) };
  }
  planner.goNumerical();
  if (Number.isNaN(area)) decline('its integral could not be found to enough figures');
  const node = {
    kind: 'integral',
    index: x,
    from: part.from,
    to: part.to,
    term: part.formula,
  } as const;
  if (lettersIn(node).length === 0) return { value: toExpression(area), isFound: true };
  // In letters it stays an integral, which is not cut at its peak.
  if (areNear(valueOf(node), area, 1e-7)) return { value: node };
  planner.pin(node);
  return { value: toExpression(area), isFound: true };
}

/** `centres` are places near which the area may be gathered. */
export function areaOf(
  planner: Planner,
  x: Variable,
  given: readonly Stretch[],
  centres: readonly number[] = [],
): Pick<Working, 'is' | 'stages' | 'solved' | 'from' | 'why'> {
  const from = given.flatMap((part) => [part.formula, part.from, part.to].flatMap(referencesIn));
  const parts = given
    .filter((part) => !isLiteral(part.formula, 0))
    .map((part) => ({
      formula: tidy(withFigures(part.formula)),
      from: tidy(withFigures(part.from)),
      to: tidy(withFigures(part.to)),
    }))
    .flatMap((part) => cutAtPoles(planner, x, part));
  if (parts.length === 0) return { is: 0 };
  const areas = parts.map((part) => areaOfPart(planner, x, part, centres));
  const integrals = parts.map((part) => integralTex(x, part)).join(' + ');
  const is = tidy(totalOf(areas.map(({ value }) => value)));
  if (holdsInfinity(is)) return { is, from, stages: [integrals], why: 'The integral diverges.' };
  if (areas.some(({ isFound }) => isFound)) return { is, from, solved: integrals };
  if (isNumerical(is)) return { is, from };

  const brackets = parts.map(({ from: lower, to: upper }, at) => {
    const { antiderivative = ZERO } = areas[at] ?? {};
    const limits = `_{${plainTex(lower)}}^{${plainTex(upper)}}`;
    return sizeOf(antiderivative) > LONGEST_SHOWN
      ? ''
      : `\\left[${plainTex(antiderivative)}\\right]${limits}`;
  });
  return {
    is,
    from,
    stages: brackets.includes('') ? [integrals] : [integrals, brackets.join(' + ')],
  };
}
