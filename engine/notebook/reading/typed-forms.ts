/** A variable whose density, or another function of it, is typed. */
import { substituted } from '../../algebra/substitute';
import { pointsOver } from '../../numerics/spread';
import { formatNumber, toExpression, Variable, type Expression } from '../../working';
import { negated, totalOf } from '../model/arithmetic';
import { rebasing } from '../model/rebase';
import {
  freeIn,
  isKnown,
  isRoot,
  RandomVariable,
  valueOf,
  type Stretch,
  type TypedForm,
} from '../model/variable';
import type { Planner } from '../planner/planner';
import { curveOf } from '../planner/roots';
import { finiteSum, infiniteSum } from '../planner/series';
import { sweep } from '../planner/sweep';
import { hasLaw, type Having } from '../rules/subject';
import { areaOfStretches, totalArea } from '../rules/typed';
import { fail, type Place } from '../syntax/fault';
import { shownName, texOfName } from '../syntax/names';
import { partsOf, type Node } from '../syntax/tree';
import { functionCalled } from '../syntax/vocabulary';
import { rangeOf, type Range } from './calculus';
import { answering, insist, number, single, type Call, type Context } from './context';
import { ARITHMETIC } from './functions';

type Typed = Having<'typed'>;

const SLACK = 1e-9;

/** It asks a question, which needs its letter to have a value on trial. */
const asks = (node: Node): boolean =>
  (node.kind === 'call' &&
    functionCalled(node.name) !== undefined &&
    !Object.hasOwn(ARITHMETIC, functionCalled(node.name) ?? '')) ||
  partsOf(node).some(asks);

/** The first and last whole numbers in a range. */
function wholeEnds({ from, to, hasFrom, hasTo }: Range): Pick<Stretch, 'from' | 'to'> {
  const inwards = (end: Expression, isIncluded: boolean) => {
    if (freeIn(end).length > 0) return isIncluded ? end : totalOf([end, 1]);
    return isIncluded && Number.isInteger(valueOf(end))
      ? end
      : toExpression(Math.floor(valueOf(end)) + 1);
  };
  return { from: inwards(from, hasFrom), to: negated(inwards(negated(to), hasTo)) };
}

function stretchesOf(
  call: Call,
  context: Context,
  form: TypedForm,
): { letter: Variable; stretches: Stretch[] } {
  const { operands } = call;
  if (operands.length === 0 || operands.length % 2 === 1)
    fail(
      call,
      `Give each formula with its range, as in ${call.name}(${form === 'mass' ? '0.5^k, k >= 1' : '…, 0 < x < 1'}).`,
    );
  const pairs = operands.flatMap((body, at) => {
    const over = operands[at + 1];
    return at % 2 === 0 && over
      ? { body, over, range: rangeOf(over, (end) => single(context, end)) }
      : [];
  });
  const name = pairs[0]?.range.name ?? 'x';
  const letter = new Variable(texOfName(name));
  const stretches = pairs.flatMap(({ body, over, range }) => {
    if (range.name !== name)
      fail(over, `Every range must be of the same letter, ${shownName(name)}.`);
    const { from, to } = form === 'mass' ? wholeEnds(range) : range;
    if (isKnown(from) && isKnown(to))
      insist(context, [from, form === 'mass' ? '≤' : '<', to], over, () => 'This range is empty.');
    if (!asks(body) || !isKnown(from) || !isKnown(to))
      return { formula: single(context.binding(name, letter), body), from, to };
    const isWhole = form === 'mass';
    const span = {
      symbol: letter.symbol,
      from: isWhole ? totalOf([from, -1]) : from,
      to: isWhole ? totalOf([to, 1]) : to,
      isWhole,
    };
    const { x, pieces } = answering(body, () =>
      sweep(context.planner, span, (at) => number(context.binding(name, at), body)),
    );
    if (isWhole && pieces.length > 1)
      fail(body, 'This formula changes within its range. Give each piece with its own range.');
    return pieces.map((piece) => ({
      ...(isWhole ? { from, to } : piece),
      formula: substituted(piece.formula, x, letter),
    }));
  });
  if (stretches.every(({ from }) => isKnown(from)))
    stretches.sort((a, b) => valueOf(a.from) - valueOf(b.from));
  stretches.slice(1).forEach(({ from }, at) => {
    const before = stretches[at]?.to ?? from;
    if (isKnown(from) && isKnown(before))
      insist(
        context,
        [before, form === 'mass' ? '<' : '≤', from],
        call,
        () => 'Two of these ranges overlap.',
      );
  });
  return { letter, stretches };
}

function totalMass(planner: Planner, { law: { letter, stretches } }: Typed): Expression {
  return totalOf(
    stretches.map(({ formula: term, from, to }) => {
      const [first, last] = [planner.floorOf(from), planner.floorOf(to)];
      if (last < Infinity) return finiteSum(letter, first, last, term);
      return planner.step('series', 'T', {
        title: 'The total probability',
        ...infiniteSum(planner, letter, first, term),
      });
    }),
  );
}

/** Its values across its range, in order. */
function samplesOf({
  law: { letter, stretches, form },
}: Typed): (readonly [x: number, y: number])[] {
  return stretches.flatMap(({ formula: term, from, to }) => {
    const [low, high] = [valueOf(from), valueOf(to)];
    const inside = pointsOver(low, high);
    const points = form === 'mass' ? [...new Set([low, ...inside.map(Math.ceil)])] : inside;
    const curve = curveOf(term, letter);
    return points.map((x) => [x, curve(x)] as const);
  });
}

function checkShape(planner: Planner, variable: Typed, place: Place): void {
  const { form, letter, stretches } = variable.law;
  const all = samplesOf(variable);
  const near = (x: number) => formatNumber(Math.abs(x) < 1e-7 ? 0 : Number(x.toPrecision(3)));
  const [undefinedAt] =
    all.find(([x, y]) => Number.isNaN(y) && Math.abs(x) > 1e-3 && Math.abs(x) < 100) ?? [];
  if (undefinedAt !== undefined)
    fail(place, `This formula has no value near ${near(undefinedAt)}.`);
  const samples = all.filter(([, y]) => !Number.isNaN(y));
  const scale = Math.min(1, Math.max(...samples.map(([, y]) => Math.abs(y))));
  const [negativeAt] = samples.find(([, y]) => y < -SLACK * scale) ?? [];
  if (negativeAt !== undefined)
    fail(place, `This formula is negative near ${near(negativeAt)}, so it gives no distribution.`);
  const last = stretches.at(-1);
  if (form === 'proportional') {
    const area = valueOf(planner.quietly(() => totalArea(planner, variable)));
    if (!(area > 0 && area < Infinity))
      fail(
        place,
        `The area under this formula is ${area === 0 ? '0' : 'infinite'}, so no constant makes it a density.`,
      );
  }
  if (form === 'hazard' && last && valueOf(last.to) === Infinity) {
    const total = planner.attempt(() =>
      planner.quietly(() => areaOfStretches(planner, letter, [last])),
    );
    if (total && valueOf(total.is) < Infinity)
      fail(place, 'This hazard has a finite integral, so some probability is never accounted for.');
  }
  if (form !== 'cdf' && form !== 'survival') return;
  const heights = samples.map(([x, y]) => [x, form === 'cdf' ? y : 1 - y] as const);
  const [turnsAt] =
    heights.find(([, y], at) => y < (heights[at - 1]?.[1] ?? 0) - SLACK || y > 1 + SLACK) ?? [];
  const rule =
    form === 'cdf'
      ? 'A distribution function rises from 0 to 1'
      : 'A survival function falls from 1 to 0';
  if (turnsAt !== undefined) fail(place, `${rule}, and this does not, near ${near(turnsAt)}.`);
  const far = (stretch: Stretch | undefined, x: number) => {
    const y = stretch
      ? [x, x ** (1 / 3) || -((-x) ** (1 / 3))]
          .map(curveOf(stretch.formula, letter))
          .find((each) => !Number.isNaN(each))
      : undefined;
    return form === 'cdf' ? y : 1 - (y ?? NaN);
  };
  const fallsShort = last && valueOf(last.to) === Infinity && (far(last, 1e150) ?? 1) < 1 - 1e-6;
  const startsHigh =
    valueOf(stretches[0]?.from ?? 0) === -Infinity && (far(stretches[0], -1e150) ?? 0) > 1e-6;
  if (fallsShort || startsHigh) fail(place, `${rule}, and this does not go the whole way.`);
}

/** It, with each random parameter at a likely value. Undefined if that cannot be had. */
export function atLikelyValues<Made extends Expression>(
  planner: Planner,
  whole: Made,
  level: number,
): Expression | undefined {
  const variables =
    whole instanceof RandomVariable
      ? [...whole.ancestors]
      : freeIn(whole)
          .filter((each) => each instanceof RandomVariable)
          .flatMap((each) => [...each.ancestors, each]);
  const parameter = variables.find(isRoot);
  if (!parameter) return whole;
  const at = toExpression(level);
  const value =
    parameter.law.kind === 'moments'
      ? parameter.law.mean
      : planner.attempt(() =>
          planner.quietly(() => planner.find({ kind: 'quantile', of: parameter, at })),
        );
  return value && atLikelyValues(planner, rebasing([[parameter, value]])(whole), level);
}

export const LIKELY_LEVELS = [0.31, 0.83];

export function typedVariable(
  call: Call,
  context: Context,
  name: string,
  symbol: string,
): Expression {
  const form = name.toLowerCase() as TypedForm;
  const { planner } = context;
  const variable = new RandomVariable(symbol, {
    kind: 'typed',
    form,
    ...stretchesOf(call, context, form),
  });
  const cases = isRoot(variable)
    ? [variable]
    : LIKELY_LEVELS.map((level) => atLikelyValues(planner, variable, level));
  for (const each of cases.filter((one) => hasLaw(one, 'typed'))) {
    if (each.letters.length === 0) answering(call, () => checkShape(planner, each, call));
    if (form === 'density')
      context.addsToOne(
        call,
        () => totalArea(planner, each),
        (total) =>
          `This density integrates to ${total}, not 1. If it is right up to a constant, write Proportional(…).`,
      );
    if (form === 'mass')
      context.addsToOne(
        call,
        () => totalMass(planner, each),
        (total) => `These probabilities add to ${total}. They must add to 1.`,
      );
  }
  return variable;
}
