/** Draws from a typed formula, by inverting its distribution function. */
import { integrate, integrateInterval } from '../../numerics/integrate';
import type { Random } from '../../numerics/random';
import { firstWhere } from '../../numerics/roots';
import { pointsOver } from '../../numerics/spread';
import { asFunctionOf, type Expression, type Variable } from '../../working';
import type { LawOf } from '../model/variable';

type Curve = (x: number) => number;

interface Part {
  readonly f: Curve;
  readonly from: number;
  readonly to: number;
}

const MOST_TERMS = 1e6;
const HALVINGS = 22;

function byMasses(parts: readonly Part[]): Curve {
  return (level) => {
    let left = level;
    for (const { f, from, to } of parts)
      for (let k = from; k <= Math.min(to, from + MOST_TERMS); k++)
        if ((left -= f(k)) <= 0) return k;
    return parts.at(-1)?.to ?? NaN;
  };
}

function byDistributionFunction(parts: readonly Part[]): Curve {
  return (level) => {
    for (const { f, from, to } of parts) {
      const x = firstWhere((at) => f(at) >= level, from, to);
      if (x < to) return x;
    }
    return parts.at(-1)?.to ?? NaN;
  };
}

/** The point up to which the area is some amount. Simpson's rule serves within a cell, as each is narrow. */
function byArea(
  parts: readonly Part[],
  amountFor: (level: number, total: number) => number,
): Curve {
  let total = 0;
  const cells = parts.flatMap(({ f, from, to }) => {
    const coarse = [from, ...pointsOver(from, to), to];
    const points = coarse.flatMap((x, at) => {
      const width = (coarse[at + 1] ?? NaN) - x;
      return Number.isFinite(width) ? [0, 1, 2, 3].map((quarter) => x + (quarter * width) / 4) : x;
    });
    return points.slice(1).map((end, at) => {
      const start = points[at] ?? end;
      const area =
        (at === 0 || at === points.length - 2 ? integrate : integrateInterval)(f, start, end) || 0;
      return { f, start, end, area, before: (total += area) - area };
    });
  });
  return (level) => {
    const amount = amountFor(level, total);
    const cell = cells.find(({ before, area }) => before + area >= amount);
    if (!cell) return parts.at(-1)?.to ?? NaN;
    const { f, start, end, before, area } = cell;
    const upTo = (x: number) => (x - start) * (f(start) + 4 * f((start + x) / 2) + f(x));
    const wanted = (upTo(end) * (amount - before)) / area;
    if (!Number.isFinite(wanted)) return [start, end].find(Number.isFinite) ?? NaN;
    let [low, high] = [start, end];
    for (let turn = 0; turn < HALVINGS; turn++) {
      const middle = (low + high) / 2;
      [low, high] = upTo(middle) < wanted ? [middle, high] : [low, middle];
    }
    return (low + high) / 2;
  };
}

export function typedDraw(
  { form, letter, stretches }: LawOf<'typed'>,
  parameters: readonly Variable[],
  valueOf: (parameter: Variable) => number,
  random: Random,
): () => number {
  const compiled = (node: Expression) => asFunctionOf([letter, ...parameters], node);
  const runs = stretches.map(({ formula, from, to }) => [formula, from, to].map(compiled));
  const inverses = new Map<string, Curve>();

  function inverseAt(values: readonly number[]): Curve {
    const parts = runs.map(([f, from, to]): Part => {
      const height = (x: number) => f?.([x, ...values]) ?? NaN;
      const [start = NaN, end = NaN] = [from, to].map((run) => run?.([NaN, ...values]));
      return { f: form === 'survival' ? (x) => 1 - height(x) : height, from: start, to: end };
    });
    if (form === 'mass') return byMasses(parts);
    if (form === 'cdf' || form === 'survival') return byDistributionFunction(parts);
    return byArea(
      parts,
      form === 'hazard' ? (level) => -Math.log1p(-level) : (level, total) => level * total,
    );
  }
  return () => {
    const values = parameters.map(valueOf);
    const inverse = inverses.get(values.join()) ?? inverseAt(values);
    if (inverses.size < 100) inverses.set(values.join(), inverse);
    return inverse(random.uniform());
  };
}
