/** A power or the exponential of another loss. */
import { evaluate, formula, type Operand } from '../working';
import { Distribution } from './distribution';
import { multiple } from './moment-forms';
import { tailIndexOf, tailOfExponential, tailOfPower } from './tail';

/** Y = Xᵖ for a positive X. A negative p needs X's `head`. */
export function powerOf(base: Distribution, p: Operand): Distribution {
  const { formulas } = base;
  const rises = evaluate(p) > 0;
  const size = rises ? p : formula`-${p}`;
  const back = (y: Operand) => formula`${y}^(1 / ${p})`;
  const tail = tailOfPower((rises ? formulas.tail : (formulas.head ?? formulas.tail))(), size);
  const image = (end: Operand): Operand => {
    const value = evaluate(formula`${end}^${p}`);
    return value === 0 || value === Infinity ? value : formula`${end}^${p}`;
  };
  // Never a plain number, so that the family gives its formula for any order.
  const order = (k: Operand) => formula`${multiple(k, p)}`;
  return new Distribution(`power of the ${base.name}`, {
    support: rises ? [image(base.from), image(base.to)] : [image(base.to), image(base.from)],
    density: (y) => formula`${back(y)} / (${size} * ${y}) * ${base.density(back(y))}`,
    cdf: (y) => (rises ? base.cdf(back(y)) : base.survival(back(y))),
    survival: (y) => (rises ? base.survival(back(y)) : base.cdf(back(y))),
    quantile: rises ? (q) => formula`${base.quantile(q)}^${p}` : undefined,
    tailIndex: tailIndexOf(tail),
    moment: (k) => formulas.moment(order(k)),
    partialMoments(k, u) {
      const parts = formulas.partialMoments?.(order(k), back(u));
      return parts && (rises ? parts : { below: parts.above, above: parts.below });
    },
    tail: () => tail,
    head: rises && formulas.head ? () => tailOfPower(formulas.head?.() ?? tail, p) : undefined,
  });
}

/** Y = eˣ. */
export function exponentialOf(base: Distribution): Distribution {
  const tail = tailOfExponential(base.formulas.tail());
  const image = (end: Operand): Operand =>
    Number.isFinite(evaluate(end)) && evaluate(end) !== 0
      ? formula`exp(${end})`
      : Math.exp(evaluate(end));
  const back = (y: Operand) => formula`ln(${y})`;
  return new Distribution(`exponential of the ${base.name}`, {
    support: [image(base.from), image(base.to)],
    density: (y) => formula`${base.density(back(y))} / ${y}`,
    cdf: (y) => base.cdf(back(y)),
    survival: (y) => base.survival(back(y)),
    quantile: (q) => formula`exp(${base.quantile(q)})`,
    tailIndex: tailIndexOf(tail),
    moment: (k) => base.formulas.momentGenerating?.(k),
    tail: () => tail,
  });
}
