/** A simulation, set beside the exact answers. */
import { plainText } from '../../text/plain-text';
import { barsSeries, formatNumber, type Chart } from '../../working';
import { isEvent } from '../model/events';
import { keyOf } from '../model/keys';
import { texOf } from '../model/labels';
import { valueOf, variablesIn } from '../model/variable';
import { entryBehind } from '../planner/plan';
import { Declined } from '../planner/trail';
import type { Mark } from '../reading/context';
import type { Reading } from '../reading/read';
import { boundIn } from '../rules/subject';
import { sampleOf } from '../simulation/simulate';
import { estimateOf, ESTIMATORS } from '../simulation/statistics';
import { typeset } from '../syntax/typeset';

export interface SimulatedRow {
  readonly tex: string;
  readonly exact: string;
  readonly estimate?: string;
  readonly error?: string;
  /** How many draws it rests on, or why there is no estimate. */
  readonly remark: string;
}

export interface Simulation {
  readonly rows: readonly SimulatedRow[];
  readonly chart?: Chart;
}

const MOST_ROWS = 8;
const DRAWS = 100_000;
const BINS = 50;

function histogram(name: string, sample: Float64Array): Chart | undefined {
  const sorted = sample.filter(Number.isFinite).toSorted();
  const [from = NaN, to = NaN] = [0.002, 0.99].map(
    (level) => sorted[Math.floor(level * sorted.length)],
  );
  if (!(to > from)) return undefined;
  const shown = sorted.filter((x) => x >= from && x <= to);
  const counts = new Map<number, number>();
  const isFew = new Set(shown).size <= BINS;
  const width = (to - from) / BINS;
  for (const x of shown) {
    const bin = isFew ? x : Math.min(BINS - 1, Math.floor((x - from) / width));
    counts.set(bin, (counts.get(bin) ?? 0) + 1 / sample.length);
  }
  return {
    title: `Draws of ${name}`,
    description: `${formatNumber(sample.length)} draws. The most extreme, about 1%, are not shown.`,
    x: { title: name, integers: isFew && shown.every(Number.isInteger) },
    y: { title: 'Share of the draws', includeZero: true },
    series: [
      isFew
        ? barsSeries('Draws', [...counts])
        : {
            name: 'Draws',
            mark: 'histogram',
            points: [...counts].map(([bin, share]) => [
              from + bin * width,
              from + (bin + 1) * width,
              share,
            ]),
          },
    ],
  };
}

export function simulated({ marks }: Reading, seed: number, digits: number): Simulation {
  const keyOfMark = ({ kind, of, at, given }: Mark) =>
    [kind, ...[of, at, given ?? at].map(keyOf)].join();
  const asked = [
    ...new Map(
      marks.filter(({ kind }) => kind in ESTIMATORS).map((mark) => [keyOfMark(mark), mark]),
    ).values(),
  ].slice(-MOST_ROWS);
  const effort = {
    draws: DRAWS,
    values: 6e6 / (asked.length + 1),
    seconds: 8 / (asked.length + 1),
  };
  const drawn = (mark: Mark) => {
    try {
      return sampleOf(mark, seed, effort);
    } catch (error) {
      if (error instanceof Declined) return `It cannot be simulated: ${error.reason}.`;
      throw error;
    }
  };

  const rows = asked.map((mark): SimulatedRow => {
    const row = {
      tex: entryBehind(mark.answer)?.symbol ?? typeset(mark.call),
      exact: formatNumber(valueOf(mark.answer), digits),
    };
    if (!Number.isFinite(valueOf(mark.answer)))
      return { ...row, remark: 'No sample can show that it is infinite.' };
    const sample = drawn(mark);
    if (typeof sample === 'string') return { ...row, remark: sample };
    const found = estimateOf(mark.kind, ...sample);
    if (!found || !Number.isFinite(found.estimate + found.error))
      return { ...row, remark: 'Too few draws met its condition.' };
    const remark = `${formatNumber(sample[0].length)} draws`;
    return {
      ...row,
      estimate: formatNumber(found.estimate, Math.min(digits, 5)),
      error: formatNumber(found.error, 2),
      remark,
    };
  });

  const last = asked.at(-1);
  const of =
    last && (isEvent(last.of) ? (boundIn(last.of)?.subject ?? variablesIn(last.of)[0]) : last.of);
  const sample = last && of && drawn({ ...last, of });
  return {
    rows,
    chart:
      of && typeof sample === 'object' ? histogram(plainText(texOf(of)), sample[0]) : undefined,
  };
}
