/** The constants that make the largest of n losses converge, argued from the shape of the tail. */
import type { Distribution } from '../../../distributions';
import { tailIndexOf } from '../../../distributions/tail';
import type { BoundedTail, Expansion, PowerTail } from '../../../distributions/tail';
import {
  algebra,
  evaluate,
  formula,
  plus,
  simplified,
  tex,
  times,
  Variable,
} from '../../../working';
import type { AlgebraLine, Operand, Quantity, Work } from '../../../working';

export interface Attraction {
  readonly limit: 'frechet' | 'gumbel' | 'weibull';
  readonly xi: Quantity;
  readonly alpha?: Quantity;
  /** dₙ, and then cₙ, which may depend on it. */
  readonly location: (n: Operand) => Operand;
  readonly scale: (n: Operand, location: Operand) => Operand;
  /** The limit of n S(cₙx + dₙ), which is −ln H(x), where H is neither 0 nor 1. */
  readonly rate: (x: Operand) => Operand;
  readonly support: readonly [from: number, to: number];
}

const X = new Variable('x');
const N = new Variable('n');
const D = new Variable('d_n');
const EXPECTED = tex`n\,S(c_n x + d_n)`;
const SHAPE = { title: 'Shape of the limit', symbol: tex`\xi` };
// The family may have an α of its own, which is not always its tail index.
const INDEX = { title: 'Tail index', symbol: tex`\kappa` };

const exceededOnceIn = (severity: Distribution) => (n: Operand) =>
  severity.quantile(formula`1 - 1 / ${n}`);

function stateConstants(work: Work, why: string, lines: readonly AlgebraLine[]): void {
  work.algebra('constants', {
    supports: ['scale', 'location'],
    title: 'Choose the constants',
    why,
    lines,
  });
}

function stateLimit(work: Work, why: string, lines: readonly AlgebraLine[]): void {
  work.algebra('limit', {
    supports: ['xi', 'limitingProbability'],
    title: 'Take the limit',
    why,
    lines,
  });
}

/** Undefined, with the reason noted, where no constants give a limit. */
export function attractionOf(work: Work, severity: Distribution): Attraction | undefined {
  const tail = severity.formulas.tail();
  if (tail.kind === 'power') return ofPowerTail(work, tail);
  if (tail.kind === 'bounded') {
    if (evaluate(tail.order) > 0) return ofBoundedTail(work, severity, tail);
    work.note(
      'The largest possible loss has a probability of its own, so the maximum soon equals it and no longer varies.',
    );
    return undefined;
  }
  const index = tailIndexOf(tail);
  if (evaluate(index) === Infinity) return ofLightTail(work, severity, tail);
  if (evaluate(index) > 0) return ofRegularTail(work, severity, index);
  work.note(
    'The survival function falls more slowly than any power of $x$, so no linear scaling can keep up with the maximum.',
  );
  return undefined;
}

function frechet(work: Work, alpha: Quantity, scale: Attraction['scale']): Attraction {
  return {
    limit: 'frechet',
    xi: work.step('xi', {
      ...SHAPE,
      is: formula`1 / ${alpha}`,
      mistake: {
        message: tex`That is the tail index. The shape $\xi$ is its reciprocal.`,
        is: () => alpha,
      },
    }),
    alpha,
    location: () => 0,
    scale,
    rate: (x) => formula`${x}^(-${alpha})`,
    support: [0, Infinity],
  };
}

function ofPowerTail(work: Work, { index, scale: unit, factor }: PowerTail): Attraction {
  const power = (x: Operand, exponent: Operand) =>
    simplified(times(factor, formula`(${unit} / ${x})^${exponent}`));
  work.algebra('tail', {
    title: 'The tail is a power',
    why: 'For large $x$ only the leading term of $S(x)$ matters.',
    lines: [algebra`S(x) \sim ${power(X, index)}`],
  });
  const alpha = work.step('alpha', { ...INDEX, is: index });
  const scale = (n: Operand) => simplified(formula`${unit} * ${times(factor, n)}^(1 / ${alpha})`);
  stateConstants(work, tex`No shift is needed, and the scale must cancel the factor $n$.`, [
    algebra`c_n = ${scale(N)},\quad d_n = 0`,
  ]);
  stateLimit(work, 'This holds for $x > 0$.', [
    algebra`n\,S(c_n x) \sim n \cdot ${power(formula`${new Variable('c_n')} * ${X}`, alpha)} = x^{-\kappa}`,
    tex`H(x) = \exp(-x^{-\kappa})`,
  ]);
  return frechet(work, alpha, scale);
}

function ofRegularTail(work: Work, severity: Distribution, index: Operand): Attraction {
  const alpha = work.step('alpha', {
    ...INDEX,
    why: tex`Here $S(x) = x^{-\kappa} L(x)$, where $L$ varies more slowly than any power.`,
    is: index,
  });
  stateConstants(work, 'Scale by the amount that one loss in $n$ exceeds.', [
    tex`S(c_n) = \frac1n,\quad d_n = 0`,
  ]);
  stateLimit(work, 'The slowly varying factor cancels, for $x > 0$.', [
    tex`n\,S(c_n x) = \frac{S(c_n x)}{S(c_n)} \to x^{-\kappa}`,
    tex`H(x) = \exp(-x^{-\kappa})`,
  ]);
  return frechet(work, alpha, exceededOnceIn(severity));
}

/** Where ln S(x) is c − A xᵃ, as for the exponential and the Weibull, both constants are explicit. */
function explicitConstants({ terms, constant }: Expansion) {
  const [term, ...others] = terms.filter(({ coefficient }) => evaluate(coefficient) !== 0);
  const [power, ...logarithms] = term?.powers ?? [];
  if (!term || !power || others.length + logarithms.length > 0) return undefined;
  const { coefficient } = term;
  const logarithm = (n: Operand) =>
    plus(formula`ln(${n})`, evaluate(constant) === 0 ? undefined : constant);
  return {
    exponent: simplified(formula`${coefficient} * ${X}^${power} - ${constant}`),
    location: (n: Operand) =>
      simplified(formula`(${logarithm(n)} / ${coefficient})^(1 / ${power})`),
    scale: (_: Operand, d: Operand) =>
      simplified(
        formula`${power === 1 ? 1 : formula`${d}^(1 - ${power}) / ${power}`} / ${coefficient}`,
      ),
  };
}

function ofLightTail(work: Work, severity: Distribution, tail: Expansion): Attraction {
  const explicit = explicitConstants(tail);
  const location = explicit?.location ?? exceededOnceIn(severity);
  const scale =
    explicit?.scale ?? ((_: Operand, d: Operand) => simplified(formula`1 / ${severity.hazard(d)}`));
  const why = 'The tail has no end, and falls faster than any power of $x$.';
  if (explicit) {
    work.algebra('tail', {
      title: 'The tail is light',
      why,
      lines: [algebra`-\ln S(x) \approx ${explicit.exponent}`],
    });
  } else work.note(why);
  stateConstants(
    work,
    'Centre on the amount that one loss in $n$ exceeds, and scale by the reciprocal of the hazard rate there.',
    explicit
      ? [algebra`d_n = ${location(N)}`, algebra`c_n = ${scale(N, D)}`]
      : [tex`S(d_n) = \frac1n`, tex`c_n = \frac{1}{h(d_n)} = \frac{S(d_n)}{f(d_n)}`],
  );
  stateLimit(work, 'As $n$ grows, the hazard rate changes less and less over a distance $c_n$.', [
    tex`${EXPECTED} \sim \frac{S(d_n + c_n x)}{S(d_n)}`,
    tex`= \exp\Bigl(-\int_0^{c_n x} h(d_n + t)\,dt\Bigr) \to e^{-x}`,
    tex`H(x) = \exp(-e^{-x})`,
  ]);
  return {
    limit: 'gumbel',
    xi: work.step('xi', { ...SHAPE, is: 0 }),
    location,
    scale,
    rate: (x) => formula`exp(-${x})`,
    support: [-Infinity, Infinity],
  };
}

function ofBoundedTail(work: Work, severity: Distribution, tail: BoundedTail): Attraction {
  const end = work.step('end', {
    title: 'Largest possible loss',
    symbol: tex`\omega`,
    is: tail.end,
  });
  const alpha = work.step('alpha', {
    ...INDEX,
    why: tex`Just below that end, $S(x)$ is proportional to $(\omega - x)^{\kappa}$.`,
    is: tail.order,
  });
  stateConstants(
    work,
    'Centre on the end, and scale by its distance from the amount that one loss in $n$ exceeds.',
    [tex`d_n = \omega,\quad S(\omega - c_n) = \frac1n`],
  );
  stateLimit(work, 'The constant of proportion cancels, for $x < 0$.', [
    tex`${EXPECTED} = \frac{S(\omega + c_n x)}{S(\omega - c_n)} \to (-x)^{\kappa}`,
    tex`H(x) = \exp\bigl(-(-x)^{\kappa}\bigr)`,
  ]);
  return {
    limit: 'weibull',
    xi: work.step('xi', { ...SHAPE, is: formula`-1 / ${alpha}` }),
    alpha,
    location: () => end,
    scale: (n) => formula`${end} - ${exceededOnceIn(severity)(n)}`,
    rate: (x) => formula`(-${x})^${alpha}`,
    support: [-Infinity, 0],
  };
}
