/** REML for a risk's level, a shifting part and noise: Klugman, "Credibility with Shifting Risk Parameters". */
import { climb } from '../../../numerics/maximise';

export type Structure = 'none' | 'ar1' | 'ma1';

export interface Components {
  readonly between: number;
  readonly process: number;
  readonly shift: number;
  readonly rho: number;
}

/** One risk's years. NaN marks a year that was not seen. */
export interface History {
  readonly values: Float64Array;
  readonly exposures: Float64Array;
}

/** With V the risk's covariance matrix: ln |V|, 1ᵀV⁻¹1, 1ᵀV⁻¹x and xᵀV⁻¹x. */
export interface Forms {
  readonly logDeterminant: number;
  readonly ones: number;
  readonly cross: number;
  readonly squares: number;
}

/**
 * The innovations algorithm takes the years one at a time, with no matrix: beyond lag 0, the shifts'
 * covariance is geometric in both structures. The risk's level is then added by Sherman-Morrison.
 */
export function formsOf(
  { values, exposures }: History,
  structure: Structure,
  components: Components,
  centre: number,
): Forms {
  const { between, process, shift, rho } = components;
  const decay = structure === 'ar1' ? rho : 0;
  let logDeterminant = 0;
  let ones = 0;
  let cross = 0;
  let squares = 0;
  let explained = 0;
  let predictedOne = 0;
  let predicted = 0;
  for (let year = 0; year < values.length; year++) {
    const value = (values[year] ?? NaN) - centre;
    const seen = !Number.isNaN(value);
    const variance = shift + process / (exposures[year] ?? NaN) - explained;
    const gain = seen ? (shift * rho - decay * explained) / variance : 0;
    const newOne = 1 - predictedOne;
    const news = seen ? value - predicted : 0;
    if (seen) {
      logDeterminant += Math.log(variance);
      ones += (newOne * newOne) / variance;
      cross += (newOne * news) / variance;
      squares += (news * news) / variance;
    }
    explained = decay * decay * explained + (seen ? gain * gain * variance : 0);
    predictedOne = decay * predictedOne + gain * newOne;
    predicted = decay * predicted + gain * news;
  }
  const spread = 1 + between * ones;
  return {
    logDeterminant: logDeterminant + Math.log(spread),
    ones: ones / spread,
    cross: cross / spread,
    squares: squares - (between * cross * cross) / spread,
  };
}

const seenIn = (cells: readonly Float64Array[]): number[] =>
  cells.flatMap((row) => [...row].filter((cell) => !Number.isNaN(cell)));

const meanOf = (values: readonly number[]): number =>
  values.reduce((a, b) => a + b, 0) / values.length;

/** An MA(1) cannot have a larger correlation, and at 1 an AR(1) is a second constant level. */
export const LARGEST_RHO = { none: 0, ar1: 0.999, ma1: 0.5 } as const;

/** A share of the variance below this is the search's remainder at the boundary. */
const NEGLIGIBLE = 1e-9;

export interface Maximum {
  readonly components: Components;
  readonly logLikelihood: number;
}

export function maximiseRestricted(histories: readonly History[], structure: Structure): Maximum {
  const all = seenIn(histories.map(({ values }) => values));
  const centre = meanOf(all);
  const total = meanOf(all.map((value) => (value - centre) ** 2));
  const noise =
    total /
    meanOf(seenIn(histories.map(({ exposures }) => exposures)).map((exposure) => 1 / exposure));

  function logLikelihoodAt(components: Components): number {
    let logDeterminants = 0;
    let ones = 0;
    let cross = 0;
    let squares = 0;
    for (const history of histories) {
      const forms = formsOf(history, structure, components, centre);
      logDeterminants += forms.logDeterminant;
      ones += forms.ones;
      cross += forms.cross;
      squares += forms.squares;
    }
    const constant = (all.length - 1) * Math.log(2 * Math.PI);
    return -(constant + logDeterminants + Math.log(ones) + squares - (cross * cross) / ones) / 2;
  }

  // Squares and a sine put the edges of the ranges, where maxima often lie, inside the search.
  const componentsAt = (
    [a = 0, b = 0, c = 0, angle = 0]: readonly number[],
    floor = 0,
  ): Components => {
    const share = (root: number) => (root * root < floor ? 0 : root * root);
    const shift = total * share(c);
    const rho = shift > 0 ? LARGEST_RHO[structure] * Math.sin(angle) : 0;
    return { between: total * share(a), process: noise * share(b), shift, rho };
  };
  const starts =
    structure === 'none'
      ? [
          [0.7, 0.7],
          [0.9, 0.1],
        ]
      : [-0.8, 0.3, 1].flatMap((angle) => [
          [0.6, 0.6, 0.5, angle],
          [0.3, 0.2, 0.9, angle],
        ]);
  const summits = starts.map((start): Maximum => {
    const { point } = climb(
      (position) => logLikelihoodAt(componentsAt(position)) / all.length + Math.log(total) / 2,
      start,
    );
    const rounded = componentsAt(point, NEGLIGIBLE);
    const exact = componentsAt(point);
    const components = logLikelihoodAt(rounded) > logLikelihoodAt(exact) - 1e-6 ? rounded : exact;
    return { components, logLikelihood: logLikelihoodAt(components) };
  });
  return summits.reduce((best, each) =>
    each.logLikelihood > best.logLikelihood + 1e-9 ? each : best,
  );
}
