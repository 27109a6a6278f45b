/** Every value of a letter at which a comparison can change its outcome: its roots and its poles. */
import { normalOf } from '../../algebra/from-expression';
import { asQuotient, factored } from '../../algebra/rearrange';
import { applyRule } from '../../algebra/rules';
import { written } from '../../algebra/written';
import { isLiteral, type Call, type Operation } from '../../expression/expression';
import { FUNCTIONS } from '../../expression/functions';
import { crossings } from '../../numerics/spread';
import { asFunctionOf, formula, toExpression, type Expression, type Variable } from '../../working';
import { differenceOf, negated, productOf, quotientOf, totalOf, ZERO } from '../model/arithmetic';
import { hullOf } from '../model/hull';
import { plainTex } from '../model/labels';
import { polynomialIn } from '../model/terms';
import { freeIn, has, lettersIn, valueOf, type Letter } from '../model/variable';
import { figure } from './plan';
import type { Planner } from './planner';

/** A formula as a function of one letter, with the others at their trial values. */
export function curveOf(node: Expression, x: Variable): (x: number) => number {
  const others = lettersIn(node).filter((each) => each !== x);
  const run = asFunctionOf([x, ...others], node);
  const point = [NaN, ...others.map(({ value }) => value)];
  return (value) => {
    point[0] = value;
    return run(point);
  };
}

type Found = Expression[] | undefined;

const all = (...parts: readonly Found[]): Found =>
  parts.every((part) => part !== undefined) ? parts.flat() : undefined;

class Inverter {
  private hasRearranged = false;

  constructor(
    private readonly planner: Planner,
    private readonly x: Variable,
  ) {}

  /** Where `node` equals `target`, which lacks the letter. Undefined if it cannot be undone. */
  solve(node: Expression, target: Expression): Found {
    if (node === this.x) return [target];
    if (!has(node, this.x)) return [];
    const [constant = ZERO, slope, square, higher] = polynomialIn(node, this.x) ?? [];
    if (slope && !square) return this.linear(slope, differenceOf(target, constant));
    const undone = this.undo(node, target);
    if (undone) return undone;
    if (slope && square && !higher)
      return this.quadratic(square, slope, differenceOf(constant, target));
    return this.rearranged(differenceOf(node, target));
  }

  private linear(slope: Expression, rest: Expression): Found {
    return this.planner.decide(slope, '=', 0) ? [] : [quotientOf(rest, slope)];
  }

  private quadratic(a: Expression, b: Expression, c: Expression): Found {
    if (this.planner.decide(a, '=', 0)) return this.linear(b, negated(c));
    const discriminant = formula`${b}^2 - 4 * ${a} * ${c}`;
    if (this.planner.decide(discriminant, '<', 0)) return [];
    const spread = formula`sqrt(${discriminant})`;
    return [negated(spread), spread].map((part) =>
      quotientOf(differenceOf(part, b), productOf(2, a)),
    );
  }

  private undo(node: Expression, target: Expression): Found {
    if (node.kind === 'negation') return this.solve(node.operand, negated(target));
    if (node.kind === 'call') return this.undoCall(node, target);
    if (node.kind !== 'operation') return undefined;
    const { operator, left, right } = node;
    const [isLeft, isRight] = [has(left, this.x), has(right, this.x)];
    if (isLeft && isRight) {
      const isZero = isLiteral(target, 0) && (operator === '*' || operator === '/');
      return isZero ? all(this.solve(left, ZERO), this.solve(right, ZERO)) : undefined;
    }
    const [inner, other] = isLeft ? [left, right] : [right, left];
    if (operator === '+') return this.solve(inner, differenceOf(target, other));
    if (operator === '-')
      return this.solve(inner, isLeft ? totalOf([target, other]) : differenceOf(other, target));
    if (operator === '*')
      return all(...(this.linear(other, target) ?? []).map((each) => this.solve(inner, each)));
    if (operator === '^')
      return isLeft ? this.undoPower(node, target) : this.undoExponent(node, target);
    if (isLeft) return this.solve(inner, productOf(target, other));
    const divisors = [...(this.linear(target, other) ?? []), ZERO];
    return all(...divisors.map((each) => this.solve(inner, each)));
  }

  private undoPower({ left: base, right: power }: Operation, target: Expression): Found {
    const whole = freeIn(power).length === 0 ? valueOf(power) : NaN;
    const rootOf = (size: Expression) =>
      whole === 2 ? formula`sqrt(${size})` : formula`${size}^(1 / ${power})`;
    const bases = [ZERO];
    if (this.planner.decide(0, '<', target))
      bases.push(rootOf(target), ...(whole % 2 === 0 ? [negated(rootOf(target))] : []));
    else if (Math.abs(whole % 2) === 1) bases.push(negated(rootOf(negated(target))));
    return all(...bases.map((each) => this.solve(base, each)));
  }

  private undoExponent({ left: base, right: power }: Operation, target: Expression): Found {
    if (!this.planner.decide(0, '<', base)) return undefined;
    if (!this.planner.decide(0, '<', target) || this.planner.decide(base, '=', 1)) return [];
    return this.solve(power, formula`ln(${target}) / ln(${base})`);
  }

  private undoCall({ name, operands }: Call, target: Expression): Found {
    const { inverse } = FUNCTIONS[name];
    const inner = operands.at(-1);
    if (!inverse || !inner || operands.slice(0, -1).some((each) => has(each, this.x)))
      return undefined;
    const isShare = /Cdf|Survival/.test(name);
    const edges = name === 'ln' || name === 'sqrt' ? this.solve(inner, ZERO) : [];
    if ((isShare || name === 'exp' || name === 'sqrt') && !this.planner.decide(0, '<', target))
      return edges;
    if (isShare && !this.planner.decide(target, '<', 1)) return edges;
    return all(edges, this.solve(inner, applyRule(inverse, operands.with(-1, target))));
  }

  private rearranged(gap: Expression): Found {
    if (this.hasRearranged) return undefined;
    this.hasRearranged = true;
    const { numerator, denominator } = asQuotient(normalOf(gap));
    return all(
      this.solve(written(factored(numerator)), ZERO),
      this.solve(written(denominator), ZERO),
    );
  }
}

export function turningPoints(
  planner: Planner,
  { left, right }: { readonly left: Expression; readonly right: Expression },
  x: Letter,
): Expression[] {
  const gap = differenceOf(left, right);
  const { low, high } = hullOf(gap);
  if (low > 0 || high < 0) return [];
  const [side, other] = has(left, x) ? [left, right] : [right, left];
  const inverter = new Inverter(planner, x);
  const found = has(other, x) ? inverter.solve(gap, ZERO) : inverter.solve(side, other);
  if (found) return found.filter((root) => Number.isFinite(valueOf(root)));
  // It can reach 0 only at an end of its range.
  if (low === 0 || high === 0) return [];

  for (const letter of lettersIn(gap)) if (letter !== x) planner.pinned(letter);
  return crossings(curveOf(gap, x), x.hull.low, x.hull.high).map((root) => {
    planner.goNumerical();
    const solved = `${plainTex(left)} = ${plainTex(right)}`;
    const about = {
      stem: 'crossing',
      symbol: `{${x.symbol}}^{*}`,
      title: 'Where the two sides meet',
    };
    return figure({ ...about, solved, from: [gap], is: toExpression(root) });
  });
}
