/** Finds where a function that is known only by its values is 0. It is NaN outside its domain. */
import { firstWhere, peakBetween, rootBetween } from './roots';

type Curve = (x: number) => number;
type Sample = readonly [x: number, y: number];

export interface Findings {
  /** In ascending order. */
  readonly roots: readonly number[];
  /** Neighbouring points between which the function steps over 0 without taking it. */
  readonly jumps: readonly (readonly [Sample, Sample])[];
  /** It is 0 throughout an interval. */
  readonly flat: boolean;
  readonly whole: boolean;
  readonly samples: readonly Sample[];
}

const MULTIPLES = [1.02, 1.1, 1.25, 1.5, 2, 3, 5, 10, 30, 100, 1e3, 1e4, 1e6, 1e9];
const NEGATIVE_MULTIPLES = [0.001, 0.1, 0.3, 1, 3, 10, 100, 1e4];
/** Rates and probabilities lie among these, whatever the first guess. */
const FRACTIONS = [-0.5, -0.1, 0, 0.01, 0.1, 0.5, 0.9, 0.99, 1];
const EDGE_HALVINGS = 45;
const PEAK_TURNS = 30;

function pointsAround(guess: number): number[] {
  const size = guess || 1;
  return [
    ...[guess - 1, guess, guess + 1, ...FRACTIONS],
    ...MULTIPLES.flatMap((multiple) => [size * multiple, size / multiple]),
    ...NEGATIVE_MULTIPLES.map((multiple) => -size * multiple),
  ];
}

const isKnown = ([, y]: Sample): boolean => !Number.isNaN(y);

const neighbours = (samples: readonly Sample[]) =>
  samples.slice(1).map((sample, at) => [samples[at] ?? sample, sample] as const);

const crosses = ([[, a], [, b]]: readonly [Sample, Sample]): boolean =>
  Math.sign(a) * Math.sign(b) < 0;

/** `tolerance` is how near to 0 counts as 0. */
export function scan(
  f: Curve,
  guess: number,
  tolerance: number,
  onProgress: (share: number) => void,
  morePoints: readonly number[] = [],
): Findings {
  const values = new Map<number, number>();
  const isInside = (x: number) => !Number.isNaN(f(x));
  const start = Math.round(guess);
  const whole = isInside(start) && !isInside(start + 0.5) && !isInside(start - 0.5);
  const visit = (point: number): number => {
    const x = whole ? Math.round(point) : point;
    if (!values.has(x)) values.set(x, f(x));
    return values.get(x) ?? NaN;
  };
  const samples = () => [...values].toSorted(([a], [b]) => a - b);

  const points = [...pointsAround(guess), ...morePoints];
  points.forEach((x, at) => {
    visit(x);
    onProgress(at / points.length);
  });
  followDips(visit, samples());
  if (!neighbours(samples()).some((pair) => crosses(pair) || pair[0][1] === 0))
    followEdges(visit, samples());

  const coarse = samples();
  const roots = coarse.filter(([, y]) => y === 0).map(([x]) => x);
  const jumps: (readonly [Sample, Sample])[] = [];
  for (const [[from, atFrom], [to]] of neighbours(coarse).filter(crosses)) {
    const root = whole ? undefined : rootBetween(visit, from, to);
    if (root !== undefined && Math.abs(visit(root)) <= tolerance) {
      roots.push(root);
      continue;
    }
    const after = firstWhere((x) => Math.sign(visit(x)) !== Math.sign(atFrom), from, to);
    const [before = [from, atFrom] as const] = samples()
      .filter(([x]) => x < after && Math.sign(visit(x)) === Math.sign(atFrom))
      .slice(-1);
    const sides = [before, [whole ? Math.round(after) : after, visit(after)]] as const;
    const hit = sides.find(([, y]) => Math.abs(y) <= tolerance);
    if (hit) roots.push(hit[0]);
    else if (sides.every(isKnown)) jumps.push(sides);
  }
  // A whole number at the end of the domain may be right to within rounding.
  const [closest] = samples()
    .filter(isKnown)
    .toSorted(([, a], [, b]) => Math.abs(a) - Math.abs(b));
  if (roots.length === 0 && closest && Math.abs(closest[1]) <= tolerance && whole)
    roots.push(closest[0]);
  const flat = !whole && neighbours(coarse).some(([[, a], [, b]]) => a === 0 && b === 0);
  return {
    roots: roots.toSorted((a, b) => a - b),
    jumps,
    flat,
    whole,
    samples: samples().filter(isKnown),
  };
}

/** Where the function turns back before it reaches 0, it may cross twice between two samples. */
function followDips(visit: Curve, samples: readonly Sample[]): void {
  samples.slice(1, -1).forEach(([, y], at) => {
    const [[from, before] = [NaN, NaN], , [to, after] = [NaN, NaN]] = samples.slice(at, at + 3);
    const side = Math.sign(y);
    const nearer = (other: number) => side * y < side * other * (1 - 1e-6);
    if (side !== 0 && nearer(before) && nearer(after))
      peakBetween((x) => -side * visit(x), from, to, PEAK_TURNS);
  });
}

/** A root may lie between the last sample in the domain and the domain's end. */
function followEdges(visit: Curve, samples: readonly Sample[]): void {
  for (const pair of neighbours(samples)) {
    const known = pair.find(isKnown);
    const unknown = pair.find((sample) => !isKnown(sample));
    if (!known || !unknown) continue;
    let inside = known[0];
    let outside = unknown[0];
    for (let turn = 0; turn < EDGE_HALVINGS; turn++) {
      const middle = (inside + outside) / 2;
      const y = visit(middle);
      if (Number.isNaN(y)) outside = middle;
      else if (Math.sign(y) === Math.sign(known[1])) inside = middle;
      else break;
    }
  }
}
