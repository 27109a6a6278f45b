/** How a survival function behaves far out: what tail weights and limits of maxima are argued from. */
import { evaluate, formula, holds, plus, times, type Expression, type Operand } from '../working';

/** S(x) ~ factor × (scale / x)^index. */
export interface PowerTail {
  readonly kind: 'power';
  readonly index: Operand;
  readonly scale: Operand;
  readonly factor?: Operand;
}

/** A multiple of xᵃ (ln x)ᵇ (ln ln x)ᶜ…, with `powers` a, b, c… */
export interface Term {
  readonly coefficient: Operand;
  readonly powers: readonly Operand[];
}

/** ln S(x) = constant − Σ terms + o(1), with the fastest-growing term first. */
export interface Expansion {
  readonly kind: 'expansion';
  readonly terms: readonly Term[];
  readonly constant: Operand;
}

/** S(x) is of the order of (end − x)^order. An order of 0 is a mass at the end. */
export interface BoundedTail {
  readonly kind: 'bounded';
  readonly end: Operand;
  readonly order: Operand;
}

export type Tail = PowerTail | Expansion | BoundedTail;

export const powerTail = (index: Operand, scale: Operand, factor?: Operand): PowerTail => ({
  kind: 'power',
  index,
  scale,
  factor,
});

export const boundedTail = (end: Operand, order: Operand): BoundedTail => ({
  kind: 'bounded',
  end,
  order,
});

export const expansion = (
  constant: Operand,
  ...terms: readonly (readonly [coefficient: Operand, ...powers: Operand[]])[]
): Expansion => ({
  kind: 'expansion',
  constant,
  terms: terms.map(([coefficient, ...powers]) => ({ coefficient, powers })),
});

export function expansionOf(tail: PowerTail | Expansion): Expansion {
  if (tail.kind === 'expansion') return tail;
  const { index, scale, factor } = tail;
  const constant = plus(factor && formula`ln(${factor})`, formula`${index} * ln(${scale})`);
  return expansion(constant, [index, 0, 1]);
}

/** xᵃ (ln x)ᵇ… as a formula. */
export function growthOf({ powers }: Term, x: Operand): Expression {
  let base = x;
  const factors = powers.map((power, depth) => {
    if (depth > 0) base = formula`ln(${base})`;
    if (power === 0) return undefined;
    return power === 1 ? base : formula`${base}^${power}`;
  });
  return times(...factors);
}

function compare(a: Operand, b: Operand): number {
  const left = evaluate(a);
  const right = evaluate(b);
  return holds(left, '=', right) ? 0 : Math.sign(left - right);
}

/** Positive if the first grows faster. */
function compareGrowth(a: Pick<Term, 'powers'>, b: Pick<Term, 'powers'>): number {
  const depths = Array.from({ length: Math.max(a.powers.length, b.powers.length) }, (_, at) => at);
  return depths.map((at) => compare(a.powers[at] ?? 0, b.powers[at] ?? 0)).find(Boolean) ?? 0;
}

/** The fastest-growing term in which two expansions differ, with its coefficient in each. */
export function decidingTerm(first: Expansion, second: Expansion) {
  const coefficientIn = ({ terms }: Expansion, term: Term): Operand =>
    terms.find((each) => compareGrowth(each, term) === 0)?.coefficient ?? 0;
  return [...first.terms, ...second.terms]
    .toSorted((a, b) => compareGrowth(b, a))
    .map((term) => ({
      term,
      first: coefficientIn(first, term),
      second: coefficientIn(second, term),
    }))
    .find((each) => compare(each.first, each.second) !== 0);
}

/** Positive if S₁(x) / S₂(x) tends to infinity, negative if to 0, and 0 if to a constant. */
export function compareTails(first: Tail, second: Tail): number {
  if (first.kind === 'bounded' && second.kind === 'bounded') {
    return compare(first.end, second.end) || compare(second.order, first.order);
  }
  if (first.kind === 'bounded') return -1;
  if (second.kind === 'bounded') return 1;
  const deciding = decidingTerm(expansionOf(first), expansionOf(second));
  return deciding ? compare(deciding.second, deciding.first) : 0;
}

const LOGARITHM = { powers: [0, 1] };

/** E[Xᵏ] is finite for k below this. */
export function tailIndexOf(tail: Tail): Operand {
  if (tail.kind === 'bounded') return Infinity;
  const [leading] = expansionOf(tail).terms;
  const growth = leading ? compareGrowth(leading, LOGARITHM) : -1;
  if (leading && growth === 0) return leading.coefficient;
  return growth > 0 ? Infinity : 0;
}

/** The tail of a survival function that has been multiplied by a constant. */
export function weighted(tail: Tail, weight: Operand): Tail {
  if (tail.kind === 'power') return { ...tail, factor: times(weight, tail.factor) };
  if (tail.kind === 'bounded') return tail;
  return {
    ...tail,
    constant: plus(formula`ln(${weight})`, tail.constant === 0 ? undefined : tail.constant),
  };
}

/** The tail of a sum of survival functions: the heaviest, and any that keep pace with it. */
export function heaviestOf(tails: readonly Tail[]): Tail {
  return tails.reduce((heaviest, tail) => {
    const order = compareTails(tail, heaviest);
    if (order !== 0 || tail.kind === 'bounded' || heaviest.kind === 'bounded') {
      return order > 0 ? tail : heaviest;
    }
    const gap = formula`${expansionOf(tail).constant} - ${expansionOf(heaviest).constant}`;
    return weighted(heaviest, formula`1 + exp(${gap})`);
  });
}

/** The tail of Xᵖ, for a positive p. */
export function tailOfPower(tail: Tail, p: Operand): Tail {
  if (tail.kind === 'bounded') return { ...tail, end: formula`${tail.end}^${p}` };
  if (tail.kind === 'power') {
    return { ...tail, index: formula`${tail.index} / ${p}`, scale: formula`${tail.scale}^${p}` };
  }
  const terms = tail.terms.map(({ coefficient, powers: [a = 0, ...logs] }) => ({
    coefficient: logs[0] ? formula`${coefficient} / ${p}^${logs[0]}` : coefficient,
    powers: [a === 0 ? 0 : formula`${a} / ${p}`, ...logs],
  }));
  // ln ln x is ln ln y − ln p.
  const shifts = tail.terms.map(({ coefficient, powers }) =>
    powers[2] ? formula`${coefficient} * ln(${p})` : undefined,
  );
  return { ...tail, terms, constant: plus(tail.constant, ...shifts) };
}

/** The tail of eˣ. */
export function tailOfExponential(tail: Tail): Tail {
  if (tail.kind === 'bounded') return { ...tail, end: formula`exp(${tail.end})` };
  const { terms, ...rest } = expansionOf(tail);
  return { ...rest, terms: terms.map((term) => ({ ...term, powers: [0, ...term.powers] })) };
}
