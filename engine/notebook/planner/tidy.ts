/** Formulas with their choices made, their figures put in, or their like terms gathered. */
import { tidied, tidiedIfPositive } from '../../algebra/rearrange';
import {
  childrenOf,
  isLiteral,
  sizeOf,
  withChildren,
  type Call,
} from '../../expression/expression';
import { shortFraction } from '../../numerics/fractions';
import { evaluate, toExpression, type Expression, type Variable } from '../../working';
import { differenceOf, negated, productOf, totalOf } from '../model/arithmetic';
import { isEvent } from '../model/events';
import { labelOf } from '../model/labels';
import { freeIn, isKnown, Letter, valueOf } from '../model/variable';
import { entryOf } from './plan';
import { areNear, type Trail } from './trail';

function settledCall(trail: Trail, node: Call): Expression {
  const [first] = node.operands;
  if (!first || !isKnown(node)) return node;
  if (node.name === 'min' || node.name === 'max') {
    const isLeast = node.name === 'min';
    return node.operands.reduce((best, next) =>
      trail.decide(best, '≤', next) === isLeast ? best : next,
    );
  }
  if (node.name === 'abs') return trail.decide(0, '≤', first) ? first : negated(first);
  if (node.name === 'floor') return toExpression(trail.floorOf(first));
  return node.name === 'ceil' ? toExpression(0 - trail.floorOf(negated(first))) : node;
}

/** The one formula that holds around the letters' trial values. */
export function settled(trail: Trail, node: Expression): Expression {
  if (childrenOf(node).length === 0) return node;
  if (node.kind === 'choice') {
    const [left, right] = [settled(trail, node.left), settled(trail, node.right)];
    if (isKnown(left) && isKnown(right))
      return settled(
        trail,
        trail.decide(left, node.relation, right, node.rare) ? node.then : node.otherwise,
      );
  }
  let isChanged = false;
  const rebuilt = withChildren(node, (child) => {
    const next = settled(trail, child);
    isChanged ||= next !== child;
    return next;
  });
  if (rebuilt.kind === 'call') return settledCall(trail, isChanged ? rebuilt : (node as Call));
  if (!isChanged) return node;
  if (rebuilt.kind !== 'operation') return rebuilt;
  const { operator, left, right } = rebuilt;
  if (![left, right].some((side) => isLiteral(side, 0) || isLiteral(side, 1))) return rebuilt;
  if (operator === '*') return productOf(left, right);
  if (operator === '/' && isLiteral(left, 0)) return left;
  if (operator === '+') return totalOf([left, right]);
  return operator === '-' ? differenceOf(left, right) : rebuilt;
}

/** Without the factors of 1 that a special case leaves, as a Bernoulli does in the binomial's formulas. */
export function withoutOnes(node: Expression): Expression {
  const hasOne = (part: Expression): boolean =>
    !labelOf(part) && (isLiteral(part, 1) || childrenOf(part).some(hasOne));
  if (!hasOne(node) || 'index' in node || isEvent(node)) return node;
  const next = withChildren(node, withoutOnes);
  if (next.kind !== 'operation') return next;
  const { operator, left, right } = next;
  if (isLiteral(left, 1) && operator === '*') return right;
  if (isLiteral(left, 1) && operator === '^') return left;
  return isLiteral(right, 1) && '*/^'.includes(operator) ? left : next;
}

/** Whether a number was typed, or comes by arithmetic alone from numbers that were. */
export function isTyped(node: Expression): boolean {
  if (node.kind !== 'reference') return node.kind !== 'call' && childrenOf(node).every(isTyped);
  const entry = entryOf(node.table);
  return !entry || (entry.stem.startsWith('given') && !entry.solved);
}

/** With each short figure of the question in place of its symbol, as one would before integrating. */
export function withFigures(node: Expression): Expression {
  if (node.kind !== 'reference') {
    const next = withChildren(node, withFigures);
    const isPlain = next.kind === 'call' && next.operands.every(({ kind }) => kind === 'literal');
    const isWhole =
      isPlain &&
      !/exp|Cdf|Survival|Density/.test(next.name) &&
      Number.isInteger(valueOf(next)) &&
      valueOf(next) < 1e6;
    return isWhole ? toExpression(valueOf(next) + 0) : next;
  }
  const isShort = freeIn(node).length === 0 && shortFraction(valueOf(node), 1e4) !== undefined;
  return isShort && isTyped(node) ? toExpression(valueOf(node)) : node;
}

export const holdsInfinity = (node: Expression): boolean =>
  node.kind === 'literal' || (node.kind === 'reference' && freeIn(node).length === 0)
    ? Math.abs(valueOf(node)) === Infinity
    : !('index' in node) && childrenOf(node).some(holdsInfinity);

/** It is infinite only because a finite number has passed the largest that a computer holds. */
export function overflows(node: Expression): boolean {
  if (Math.abs(valueOf(node)) !== Infinity || holdsInfinity(node) || 'index' in node) return false;
  const children = childrenOf(node);
  if (children.some((each) => !Number.isFinite(valueOf(each)))) return children.some(overflows);
  if (node.kind === 'operation') return children.every((each) => valueOf(each) !== 0);
  return node.kind === 'call' && children.every((each) => valueOf(each) > 1);
}

/** Beyond this size, tidying costs more than it gives. */
const LARGEST_TIDIED = 160;
const ARBITRARY = 0.6180339;

/** The shortest form, if it has the same value. Other variables than letters must be positive. */
export function tidy(node: Expression): Expression {
  const size = sizeOf(node);
  if (size < 3 || size > LARGEST_TIDIED || holdsInfinity(node)) return node;
  const free = freeIn(node);
  const point = new Map<Variable, number>(
    free.map((each) => [each, each instanceof Letter ? each.value : ARBITRARY]),
  );
  const arePositive = free.every((each) => !(each instanceof Letter) || each.hull.low >= 0);
  const neat = arePositive ? tidiedIfPositive(node) : tidied(node);
  const [before = NaN, after = NaN] = [node, neat].map((form) => evaluate(form, {}, point));
  return sizeOf(neat) <= size && areNear(before, after, 1e-10) ? neat : node;
}

/** The same, for a point that will be named in a symbol: 3.5 reads better there than 7/2. */
export function tidyPoint(node: Expression): Expression {
  const neat = tidy(node);
  const isFraction =
    neat.kind === 'operation' &&
    neat.operator === '/' &&
    childrenOf(neat).every(({ kind }) => kind === 'literal');
  return isFraction && Number(valueOf(neat).toPrecision(6)) === valueOf(neat)
    ? toExpression(valueOf(neat))
    : neat;
}
