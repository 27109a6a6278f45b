/** England and Verrall's bootstrap of the chain ladder, on typed arrays. */
import type { Random } from '../../../numerics/random';

export interface Bootstrap {
  /** Each year's fitted increments, as far as it has been seen. */
  readonly fitted: readonly Float64Array[];
  /** The adjusted residuals to draw from. */
  readonly pool: Float64Array;
  readonly dispersion: number;
  readonly simulations: number;
}

export interface Simulated {
  readonly totals: Float64Array;
  readonly meanByYear: Float64Array;
  readonly deviationByYear: Float64Array;
  /** The first simulation's residuals, for the working to follow in full. */
  readonly firstDraws: number[][];
}

/** Cells simulated between reports of progress. */
const CELLS_A_REPORT = 500_000;

// Indices below are always in range; `?? 0` is only for the type checker, and costs nothing.
export function simulate(
  model: Bootstrap,
  random: Random,
  progress: (share: number) => void,
): Simulated {
  const { fitted, pool, dispersion, simulations } = model;
  const years = fitted.length;
  const ages = fitted[0]?.length ?? 0;
  const spreads = fitted.map((row) => row.map((mean) => Math.sqrt(Math.abs(mean))));
  const before = new Float64Array(ages);
  const after = new Float64Array(ages);
  const latest = new Float64Array(years);
  const means = new Float64Array(years);
  const squares = new Float64Array(years);
  const totals = new Float64Array(simulations);
  const firstDraws = fitted.map((): number[] => []);

  /** Builds a pseudo-triangle, keeping only its latest diagonal and the totals behind its factors. */
  function resample(record: boolean): void {
    before.fill(0);
    after.fill(0);
    for (const [i, row] of fitted.entries()) {
      const spread = spreads[i] ?? row;
      let cumulative = 0;
      for (let j = 0; j < row.length; j++) {
        const residual = pool[Math.floor(random.uniform() * pool.length)] ?? 0;
        if (record) firstDraws[i]?.push(residual);
        before[j] = (before[j] ?? 0) + cumulative;
        cumulative += (row[j] ?? 0) + residual * (spread[j] ?? 0);
        after[j] = (after[j] ?? 0) + cumulative;
      }
      latest[i] = cumulative;
    }
  }

  const withProcessError = (mean: number) =>
    mean > 0 && dispersion > 0 ? dispersion * random.gamma(mean / dispersion) : mean;

  /** Gammas with one scale add up to a gamma, so a year needs one draw for each sign of increment. */
  function outstanding(i: number): number {
    let cumulative = latest[i] ?? 0;
    let rises = 0;
    let falls = 0;
    for (let j = fitted[i]?.length ?? ages; j < ages; j++) {
      const increment = cumulative * ((after[j] ?? 0) / (before[j] ?? 0) - 1);
      if (increment > 0) rises += increment;
      else falls -= increment;
      cumulative += increment;
    }
    return withProcessError(rises) - withProcessError(falls);
  }

  const stride = Math.ceil(CELLS_A_REPORT / (years * ages));
  for (let run = 0; run < simulations; run++) {
    if (run > 0 && run % stride === 0) progress(run / simulations);
    resample(run === 0);
    let total = 0;
    for (let i = 0; i < years; i++) {
      const reserve = outstanding(i);
      // Welford's running mean and sum of squares.
      const gap = reserve - (means[i] ?? 0);
      means[i] = (means[i] ?? 0) + gap / (run + 1);
      squares[i] = (squares[i] ?? 0) + gap * (reserve - (means[i] ?? 0));
      total += reserve;
    }
    totals[run] = total;
  }
  const deviationByYear = squares.map((total) => Math.sqrt(total / (simulations - 1)));
  return { totals, meanByYear: means, deviationByYear, firstDraws };
}
