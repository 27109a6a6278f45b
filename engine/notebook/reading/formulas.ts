/** An answer in letters, with the conditions under which it holds. */
import { normalOf } from '../../algebra/from-expression';
import { withPlainBrackets } from '../../algebra/rearrange';
import { written } from '../../algebra/written';
import { sizeOf, withChildren } from '../../expression/expression';
import { isNumerical, toExpression, type Expression } from '../../working';
import { differenceOf } from '../model/arithmetic';
import { TURNED } from '../model/events';
import { hullOf } from '../model/hull';
import { plainTex, unlabelled, withLabels } from '../model/labels';
import { ANY_NUMBER, freeIn, Letter, lettersIn, valueOf } from '../model/variable';
import { now, type Entry } from '../planner/plan';
import type { Planner } from '../planner/planner';
import { holdsInfinity, tidy, withFigures } from '../planner/tidy';
import { areIdentical, decline, type Guard } from '../planner/trail';
import { SIGN_TEX } from '../syntax/typeset';
import { seededRandom } from '../../numerics/random';
import { texOfName } from '../syntax/names';
import { hullOfUnknown, inside } from './facts';
import type { Scope } from './scope';

export interface Formula {
  readonly is: Expression;
  /** The algebra that ends in it. */
  readonly entry: Entry;
  readonly guards: readonly Guard[];
  /** TeX for what it takes for granted, beyond the letters' own ranges. */
  readonly conditions: readonly string[];
}

const LARGEST_CLEARED = 100;

const inFigures = (node: Expression): Expression =>
  node.kind === 'reference' && freeIn(node).length === 0
    ? toExpression(valueOf(node))
    : withChildren(node, inFigures);

/** Tidied from the inside out, and with the fractions inside its brackets cleared if that is shorter. */
function simplest(node: Expression): Expression {
  const inside = tidy(
    node.kind === 'operation' || node.kind === 'call' ? withChildren(node, simplest) : node,
  );
  if (sizeOf(inside) < 5 || sizeOf(inside) > LARGEST_CLEARED || holdsInfinity(inside))
    return inside;
  const plain = tidy(written(withPlainBrackets(normalOf(inside), true)));
  return sizeOf(plain) < sizeOf(inside) && areIdentical(plain, inside) ? plain : inside;
}

/** Without the slack that a comparison allows for rounding. */
const rounded = (node: Expression): Expression =>
  node.kind === 'literal' && !node.symbol
    ? toExpression(Number(node.value.toPrecision(10)))
    : withChildren(node, rounded);

function conditionOf({ left, relation, right, outcome, isRare }: Guard): string[] {
  const { low, high } = hullOf(differenceOf(right, left));
  if (isRare || low >= 0 || high <= 0 || (relation === '=' && !outcome)) return [];
  const [below, above] = (outcome ? [left, right] : [right, left]).map((side) =>
    tidy(rounded(tidy(inFigures(side)))),
  ) as [Expression, Expression];
  const sign = relation === '=' ? '=' : (relation === '<') === outcome ? '<' : '≤';
  const isTurned = freeIn(below).length === 0;
  return [
    isTurned
      ? `${plainTex(above)} ${SIGN_TEX[TURNED[sign]]} ${plainTex(below)}`
      : `${plainTex(below)} ${SIGN_TEX[sign]} ${plainTex(above)}`,
  ];
}

/** A letter above 2 need not also be said to be above 1. */
function strongest(conditions: readonly string[]): string[] {
  const boundOf = (tex: string) => /^(.*) (?:>|\\ge) ([\d.]+)$/.exec(tex) ?? [];
  return conditions.filter((tex) => {
    const [, letter, bound] = boundOf(tex);
    return (
      !letter ||
      !conditions.some(
        (other) => boundOf(other)[1] === letter && Number(boundOf(other)[2]) > Number(bound),
      )
    );
  });
}

export function formulaOf(
  planner: Planner,
  value: Expression,
  symbol: string,
  { guards, uses }: { guards: readonly Guard[]; uses: readonly Entry[] },
): Formula {
  if (
    guards.some(
      ({ isPin, left }) => isPin && lettersIn(left).some(({ role }) => role === 'kept'),
    ) ||
    (lettersIn(value).length > 0 && isNumerical(value))
  )
    decline('it has no formula in these letters. Give them values');
  const is = simplest(withFigures(inFigures(unlabelled(value))));
  const own = guards.filter(({ left, right }) =>
    [...lettersIn(left), ...lettersIn(right)].every(({ role }) => role === 'kept'),
  );
  const conditions = strongest([...new Set(own.flatMap(conditionOf))]);
  const cell = planner.entryFor(value) ? is : withLabels(value);
  const why =
    conditions.length > 0 ? `This holds where $${conditions.join('$ and $')}$.` : undefined;
  return {
    is,
    guards: own,
    conditions,
    entry: {
      stem: 'formula',
      title: 'The formula',
      why,
      symbol,
      cells: [cell],
      from: [value],
      tidied: is,
      uses,
      age: now(),
    },
  };
}

/** By the field's habits: a shape is large enough for its moments, a chance is below 1, and d < u < θ. */
const USUAL = [
  [/^(p|q|w|Z|xi|pi|rho)(_?\d+)?$/, 0.13],
  [/^(d|x|t|y|a)(_?\d+)?$/, 1.3],
  [/^(u|M)$/, 3.1],
  [/^(theta|b|omega)(_?\d+)?$/, 9.7],
  [/^(sigma|tau|beta|lambda|mu)$/, 0.83],
] as const;
const OTHERS = [0.17, 0.61, 1.7, 5.3, 11.9, 473, 31_700];
/** These are tried as whole numbers too. */
const COUNTS = /^[jkmnsxy](_?\d+)?$/;
const TRIALS = 14;

/** Sets of values at which to try the letters. A letter is positive, unless it is given another range. */
export function* trialLetters(scope: Scope): Generator<Map<string, Letter>> {
  const names = [...scope.program.letters];
  const { uniform } = seededRandom(5);
  for (let turn = 0; turn < (names.length > 0 ? TRIALS : 1); turn++) {
    yield new Map(
      names.map((name, at) => {
        const tried = scope.planner.watch(() => hullOfUnknown(scope, name));
        const stated = 'value' in tried ? tried.value : ANY_NUMBER;
        const range = stated.low === -Infinity && stated.high > 0 ? { ...stated, low: 0 } : stated;
        const hull =
          turn % 2 === 1 && (COUNTS.test(name) || (turn % 4 === 3 && /^[a-c]$/.test(name)))
            ? { ...range, span: 1 }
            : range;
        const usual = USUAL.find(([pattern]) => pattern.test(name))?.[1] ?? 5.3;
        const size =
          turn === 0 || uniform() < 0.4
            ? usual
            : (OTHERS[Math.floor(uniform() * OTHERS.length)] ?? 1);
        return [
          name,
          new Letter(texOfName(name), inside(hull, size * (1 + at / 13.7)), hull, 'kept'),
        ];
      }),
    );
  }
}
