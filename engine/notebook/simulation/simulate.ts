/** Estimates of some questions, from seeded draws of their model. */
import { seededRandom } from '../../numerics/random';
import type { Expression } from '../../working';
import { ONE } from '../model/arithmetic';
import { lineageOf } from '../model/variable';
import { Sampler } from './draws';
import type { Statistic } from './statistics';

export interface Effort {
  readonly draws: number;
  /** Of single variables, which is what takes the time. */
  readonly values: number;
  readonly seconds?: number;
}

/** The two operands in each draw that met the condition. */
export function sampleOf({ of, at, given = ONE }: Statistic, seed: number, effort: Effort) {
  const sampler = new Sampler(seededRandom(seed));
  const renew = sampler.redraw(lineageOf(of, at, given));
  const [first, second] = [of, at].map((part: Expression) => sampler.reader(part));
  const holds = sampler.test(given, renew);
  const [firsts, seconds] = [new Float64Array(effort.draws), new Float64Array(effort.draws)];
  const deadline = performance.now() + 1000 * (effort.seconds ?? Infinity);
  let kept = 0;
  for (let turn = 0; kept < effort.draws && sampler.drawn < effort.values; turn++) {
    if (turn % 16 === 0 && performance.now() > deadline) break;
    renew();
    if (!holds()) continue;
    firsts[kept] = first?.() ?? NaN;
    seconds[kept++] = second?.() ?? NaN;
  }
  return [firsts.subarray(0, kept), seconds.subarray(0, kept)] as const;
}
