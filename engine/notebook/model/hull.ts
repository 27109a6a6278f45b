/** Bounds on what a formula can be, by interval arithmetic. They may be wider than the truth. */
import type { CountFamily, Family } from '../../distributions';
import { FUNCTIONS, type FunctionName } from '../../expression/functions';
import { commonMeasure } from '../../numerics/fractions';
import { toExpression, type Expression } from '../../working';
import { ANY_NUMBER, freeIn, isRandom, Letter, RandomVariable, valueOf } from './variable';
import type { Hull, Law } from './variable';

export const isCountFamily = (family: Family | CountFamily): family is CountFamily =>
  'thinned' in family;

const POSITIVE: Hull = { low: 0, high: Infinity, span: NaN };
const RISING: readonly FunctionName[] = [
  'exp',
  'ln',
  'sqrt',
  'floor',
  'ceil',
  'normalCdf',
  'normalQuantile',
];

const point = (value: number): Hull =>
  Number.isNaN(value) ? ANY_NUMBER : { low: value, high: value, span: Math.abs(value) };

function between(ends: readonly number[], span = NaN): Hull {
  const known = ends.filter((each) => !Number.isNaN(each));
  return known.length > 0
    ? { low: Math.min(...known), high: Math.max(...known), span }
    : ANY_NUMBER;
}

const union = (hulls: readonly Hull[]): Hull =>
  hulls.reduce((a, b) => between([a.low, a.high, b.low, b.high], commonMeasure(a.span, b.span)));

const added = (a: Hull, b: Hull): Hull => ({
  low: Number.isNaN(a.low + b.low) ? -Infinity : a.low + b.low,
  high: Number.isNaN(a.high + b.high) ? Infinity : a.high + b.high,
  span: commonMeasure(a.span, b.span),
});

const opposite = ({ low, high, span }: Hull): Hull => ({ low: 0 - high, high: 0 - low, span });

function multiplied(a: Hull, b: Hull): Hull {
  const corners = [a.low, a.high].flatMap((x) => [b.low, b.high].map((y) => (x && y ? x * y : 0)));
  return between(corners, a.span * b.span);
}

const size = (hull: Hull): Hull =>
  between([Math.abs(hull.low), Math.abs(hull.high), hull.low * hull.high < 0 ? 0 : NaN], hull.span);

function reciprocal({ low, high }: Hull): Hull {
  if (low === high) return point(1 / low);
  if (low >= 0) return between([1 / Math.abs(low), 1 / high]);
  return high < 0 ? between([1 / low, 1 / high]) : ANY_NUMBER;
}

function raised(base: Hull, exponent: Hull): Hull {
  const power = exponent.low;
  if (power !== exponent.high) {
    const corners = [base.low, base.high].flatMap((x) => [x ** power, x ** exponent.high]);
    return base.low >= 0 ? between(corners) : ANY_NUMBER;
  }
  if (power < 0) return reciprocal(raised(base, point(-power)));
  const { low, high, span } = power % 2 === 0 ? size(base) : base;
  if (Number.isInteger(power)) return between([low ** power, high ** power], span ** power);
  return between([Math.max(0, low) ** power, high ** power]);
}

function called(name: FunctionName, operands: readonly Hull[]): Hull {
  const [first = ANY_NUMBER] = operands;
  if (name === 'min' || name === 'max') {
    const pick = (end: 'low' | 'high') => Math[name](...operands.map((each) => each[end]));
    return { low: pick('low'), high: pick('high'), span: union(operands).span };
  }
  if (name === 'abs') return size(first);
  if (/Cdf|Survival/.test(name) && operands.length > 1) return between([0, 1]);
  if (name === 'factorial' || name === 'choose' || name === 'gamma')
    return first.low >= 0 ? POSITIVE : ANY_NUMBER;
  if (!RISING.includes(name)) return ANY_NUMBER;
  const least = ['ln', 'sqrt', 'normalQuantile'].includes(name)
    ? Math.max(0, first.low)
    : first.low;
  const [low = NaN, high = NaN] = [least, first.high].map((end) => FUNCTIONS[name].evaluate(end));
  const span = name === 'floor' || name === 'ceil' ? 1 : NaN;
  return Number.isNaN(low + 0 * Math.sign(high)) ? ANY_NUMBER : { low, high, span };
}

function hullOfLaw(law: Law): Hull {
  switch (law.kind) {
    case 'family': {
      const { family, parameters } = law;
      if (isCountFamily(family))
        return { low: 0, high: parameters.m ? hullOf(parameters.m).high : Infinity, span: 1 };
      const { from, to } = family.with(parameters);
      return between([hullOf(toExpression(from)).low, hullOf(toExpression(to)).high]);
    }
    case 'moments':
      return ANY_NUMBER;
    case 'table':
    case 'mixture':
      return union(law.outcomes.map(hullOf));
    case 'typed': {
      const { low, high } = union(law.stretches.flatMap(({ from, to }) => [from, to].map(hullOf)));
      return { low, high, span: law.form === 'mass' ? 1 : NaN };
    }
    case 'conditioned':
      return hullOf(law.term);
    case 'beyond':
      return between([hullOf(law.from).low, Infinity]);
    case 'compound': {
      const { low, high } = hullOf(law.count);
      return multiplied({ low: Math.max(0, low), high, span: 1 }, hullOf(law.term));
    }
    default: {
      const mayBeNone = isRandom(law.count) && hullOf(law.count).low < 1;
      return mayBeNone ? union([point(0), hullOf(law.term)]) : hullOf(law.term);
    }
  }
}

function hullOfNode(node: Expression): Hull {
  if (node instanceof RandomVariable) return hullOfLaw(node.law);
  if (node instanceof Letter) return node.hull;
  if (node.kind === 'negation') return opposite(hullOf(node.operand));
  if (node.kind === 'call') return called(node.name, node.operands.map(hullOf));
  if (node.kind === 'choice') return union([node.then, node.otherwise].map(hullOf));
  if (node.kind !== 'operation') return ANY_NUMBER;
  const [left, right] = [hullOf(node.left), hullOf(node.right)];
  if (node.operator === '^') return raised(left, right);
  if (node.operator === '+') return added(left, right);
  if (node.operator === '-') return added(left, opposite(right));
  return multiplied(left, node.operator === '*' ? right : reciprocal(right));
}

const hulls = new WeakMap<Expression, Hull>();

export function hullOf(node: Expression): Hull {
  if (freeIn(node).length === 0) return point(valueOf(node));
  const hull = hulls.get(node) ?? hullOfNode(node);
  hulls.set(node, hull);
  return hull;
}

/** All its values are multiples of one number. */
export const isLattice = (node: Expression): boolean => Number.isFinite(hullOf(node).span);

export const isWhole = (node: Expression): boolean => Number.isInteger(hullOf(node).span);

/** No single value of it has a probability. Where that is not plain, this says no. */
export function isContinuous({ law }: RandomVariable): boolean {
  if (law.kind === 'family') return !isCountFamily(law.family);
  if (law.kind === 'typed') return law.form === 'density' || law.form === 'proportional';
  if (law.kind === 'mixture')
    return law.outcomes.every((each) => each instanceof RandomVariable && isContinuous(each));
  return law.kind === 'moments';
}
