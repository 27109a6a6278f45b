/** Sums over a range of whole numbers, which may have no end. */
import { summedFrom } from '../../algebra/series';
import { substituted } from '../../algebra/substitute';
import { areaUnder, divergenceAt } from '../../numerics/spread';
import { formula, sum, toExpression, type Expression, type Variable } from '../../working';
import { plainTex } from '../model/labels';
import { lettersIn, valueOf } from '../model/variable';
import { LIMITS } from '../syntax/limits';
import { referencesIn, type Working } from './plan';
import type { Planner } from './planner';
import { curveOf } from './roots';
import { tidy, withFigures } from './tidy';
import { areNear, decline } from './trail';

/** Past this many terms, what is left is smooth, and is found as an integral. */
const MOST_ADDED = 5000;
const NEGLIGIBLE = 1e-18;
const QUIET_TERMS = 12;

function summandTex(term: Expression): string {
  const isSum = term.kind === 'operation' && '+-'.includes(term.operator);
  return isSum ? `\\left(${plainTex(term)}\\right)` : plainTex(term);
}

export function finiteSum(k: Variable, first: number, last: number, term: Expression): Expression {
  if (last - first > LIMITS.members) decline('it would be a sum of more than 200,000 terms');
  return sum([k.symbol, { from: first, to: last }], (index) => substituted(term, k, index));
}

/** Adds terms until they no longer count, and at least as far as `reach`. */
function addedUp(term: (k: number) => number, first: number, reach: number) {
  let [total, size, quiet] = [0, 0, 0];
  const end = Math.min(Math.max(first, reach) + MOST_ADDED, first + LIMITS.members);
  for (let k = first; k <= end; k++) {
    const next = term(k);
    total += next;
    size += Math.abs(next);
    quiet = Math.abs(next) <= NEGLIGIBLE * size && k >= reach ? quiet + 1 : 0;
    if (!Number.isFinite(total) || (quiet >= QUIET_TERMS && (size > 0 || k === end))) {
      // A hump may still lie ahead.
      if (!(Math.abs(term(4 * k + 100)) > NEGLIGIBLE * size) || !Number.isFinite(total))
        return { total, last: k };
    }
  }
  if (term(end) * term(end + 1) < 0) return { total: NaN };
  // Euler and Maclaurin, at the midpoint.
  return { total: total + areaUnder(term, end + 0.5, Infinity) + (term(end + 1) - term(end)) / 24 };
}

/** `reach` is how far out the terms may still matter, though the first ones do not. */
export function infiniteSum(
  planner: Planner,
  k: Variable,
  first: number,
  given: Expression,
  reach = 0,
): Pick<Working, 'is' | 'stages' | 'solved' | 'from' | 'why'> {
  const term = withFigures(given);
  const from = referencesIn(given);
  const stated = `\\sum_{${k.symbol}=${first}}^{\\infty} ${summandTex(tidy(term))}`;
  const f = curveOf(term, k);
  const converges = (ratio: Expression) =>
    planner.decide(ratio, '<', 1) && planner.decide(-1, '<', ratio);
  const closed = first >= 0 && first <= 30 ? summedFrom(first, k, term, converges) : undefined;
  const infinite = closed ? 0 : divergenceAt(f, Infinity, first);
  if (infinite !== 0 && f(1e4) * f(1e4 + 1) > 0) {
    planner.pin(term);
    return { is: infinite, from, stages: [stated], why: 'The series diverges.' };
  }
  if (!closed) planner.goNumerical();
  const { total, last } = addedUp(f, first, reach);
  if (closed && (Number.isNaN(total) || areNear(valueOf(closed), total, 1e-8)))
    return { is: closed, from, stages: [stated], why: 'The series is geometric or exponential.' };

  planner.goNumerical();
  if (!Number.isFinite(total)) decline('its series does not converge, or does so too slowly');
  if (lettersIn(term).length === 0 || last === undefined) {
    planner.pin(term);
    return { is: toExpression(total), from, solved: stated };
  }
  // In letters, it holds for as long as the terms left out stay negligible and falling.
  const end = 2 * last + 40;
  const is = finiteSum(k, first, end, term);
  planner.decide(formula`abs(${substituted(term, k, end)})`, '≤', formula`1e-14 * abs(${is})`);
  return { is, from, solved: stated };
}
