/** What can be asked of a formula in random variables. */
import type { Expression } from '../../working';
import { isEvent } from '../model/events';
import { hullOf } from '../model/hull';
import { keyOf } from '../model/keys';
import { eventTex, figureTex, givensIn, texOf } from '../model/labels';
import { freeIn, lettersBehind, variablesIn } from '../model/variable';

export type Goal = {
  readonly of: Expression;
  /** An event, or any weight in proportion to the chance of what was seen. */
  readonly given?: Expression;
} & (
  | { readonly kind: 'mean' | 'variance' | 'mode' }
  /** The third or fourth moment about the mean. */
  | { readonly kind: 'central'; readonly order: number }
  | { readonly kind: 'covariance' | 'density' | 'quantile'; readonly at: Expression }
);

export type GoalOf<Kind extends Goal['kind']> = Goal & { readonly kind: Kind };

export const partsOfGoal = (goal: Goal): Expression[] =>
  [goal.of, 'at' in goal ? goal.at : [], goal.given ?? []].flat();

/** The same goal, with each of its formulas changed. */
export function mapGoal(goal: Goal, map: (part: Expression) => Expression): Goal {
  const mapped = { ...goal, of: map(goal.of), given: goal.given && map(goal.given) };
  return 'at' in mapped ? { ...mapped, at: map(mapped.at) } : mapped;
}

export const keyOfGoal = (goal: Goal): string =>
  `${goal.kind}${'order' in goal ? goal.order : ''}:${partsOfGoal(goal).map(keyOf).join('|')}`;

export const isOpen = (goal: Goal): boolean =>
  partsOfGoal(goal).some((part) => lettersBehind(part).length > 0);

/** A last check on any rule. With unknowns on trial, a density need not integrate to 1, so anything is possible. */
export function isPossible(goal: Goal, value: number): boolean {
  if (isOpen(goal) || !/^(mean|variance|quantile|mode)$/.test(goal.kind)) return true;
  const { low, high } = hullOf(goal.of);
  const [least, most] = goal.kind === 'variance' ? [0, (high - low) ** 2] : [low, high];
  const slack = 1e-5 * Math.max(1, ...[least, most].map(Math.abs).filter(Number.isFinite));
  return !(value < least - slack || value > most + slack);
}

/** “ | Θ, X > 3”, or nothing. */
export function conditionTex(...[of, ...others]: readonly (Expression | undefined)[]): string {
  const [given] = others.slice(-1);
  const fixed = [of, ...others].flatMap((part) => (part ? givensIn(part) : []));
  const all = [...new Set([...fixed, ...(given ? [eventTex(given)] : [])])];
  return all.length > 0 ? ` \\mid ${all.join(',\\ ')}` : '';
}

export function symbolOfGoal(goal: Goal): string {
  const { of, given } = goal;
  const bar = conditionTex(of, goal.kind === 'covariance' ? goal.at : undefined, given);
  switch (goal.kind) {
    case 'mean':
      return isEvent(of) ? `\\mathrm{P}(${eventTex(of)}${bar})` : `\\mathrm{E}[${texOf(of)}${bar}]`;
    case 'variance':
      return `\\mathrm{Var}[${texOf(of)}${bar}]`;
    case 'covariance':
      return `\\mathrm{Cov}[${texOf(of)}, ${texOf(goal.at)}${bar}]`;
    case 'central':
      return `\\mu_{${goal.order}}[${texOf(of)}${bar}]`;
    case 'mode':
      return `\\mathrm{mode}(${texOf(of)}${bar})`;
    case 'density':
      return `f_{${texOf(of)}}(${texOf(goal.at)}${bar})`;
    case 'quantile': {
      const level = freeIn(goal.at).length > 0 ? texOf(goal.at) : figureTex(goal.at);
      return `\\mathrm{VaR}_{${level}}(${texOf(of)}${bar})`;
    }
  }
}

export const wordOf = (tex: string): string => tex.replace(/\\mathit|[^A-Za-z\d]/g, '');

export function stemOfGoal(goal: Goal): string {
  const kind = goal.kind === 'mean' && isEvent(goal.of) ? 'probability' : goal.kind;
  const names = variablesIn(goal.of)
    .slice(0, 3)
    .map(({ symbol }) => wordOf(symbol));
  return [kind, ...names].join('-');
}
