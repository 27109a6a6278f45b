/** The root to give, of those that the scan found; or why there is none. */
import { formatNumber } from '../../text/digits';
import { refuse } from '../../text/input-error';
import { inSentence } from '../../text/names';
import type { Work } from '../../working/work';
import type { Findings } from '../../numerics/scan';
import type { Unknown } from './unknown';

const MOST_ROOTS_NAMED = 4;

export function chooseRoot(
  work: Work,
  findings: Findings,
  { label, guess }: Unknown,
  name: string,
  target: number,
): number {
  const { roots, jumps, flat, whole, samples } = findings;
  const input = inSentence(label);
  const results = samples.map(([, gap]) => gap + target);
  const least = Math.min(...results);
  const most = Math.max(...results);
  if (least === most)
    refuse(
      'solveFor.result',
      `The ${name} is ${formatNumber(least)} whatever the ${input}. Choose a result that depends on it.`,
    );

  const [nearest] = roots.toSorted((a, b) => Math.abs(a - guess) - Math.abs(b - guess));
  if (nearest === undefined) {
    const start = `No ${whole ? 'whole ' : ''}value of the ${input} makes the ${name} ${formatNumber(target, 10)}.`;
    const [before, after] = (jumps[0] ?? []).map(([x, gap]) => ({
      x: formatNumber(x),
      y: formatNumber(gap + target),
    }));
    if (!before || !after)
      refuse(
        'solveFor.target',
        `${start} The values tried give from ${formatNumber(least)} to ${formatNumber(most)}.`,
      );
    const jump = whole
      ? `It is ${before.y} at ${before.x}, and ${after.y} at ${after.x}.`
      : `At ${after.x} it jumps from ${before.y} to ${after.y}.`;
    refuse('solveFor.target', `${start} ${jump}`);
  }
  if (flat) {
    work.warn(
      `A whole range of values of the ${input} meets the target. This is one near the first guess.`,
      'solveFor',
    );
  } else if (roots.length > 1) {
    const named = roots.slice(0, MOST_ROOTS_NAMED).map((root) => formatNumber(root));
    const rest = roots.length > MOST_ROOTS_NAMED ? ' and more' : '';
    work.warn(
      `Several values of the ${input} meet the target: ${named.join('; ')}${rest}. This is the nearest to the first guess.`,
      'solveFor',
    );
  }
  return nearest;
}
