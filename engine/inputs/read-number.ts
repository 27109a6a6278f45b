import { readCell } from '../expression/arithmetic';
import { formatNumber } from '../text/digits';
import { refuse } from '../text/input-error';
import { isBlank, textOf } from './raw';

export interface Bounds {
  readonly above?: number;
  readonly atLeast?: number;
  readonly below?: number;
  readonly atMost?: number;
  readonly integer?: boolean;
  readonly mayBeInfinite?: boolean;
  /** It is a rate such as 0.04, so a bare 4 was probably meant as 4%. */
  readonly isRate?: boolean;
  /** What to do about a number out of bounds. */
  readonly advice?: string;
}

/** Where a number stands. Asked for only on a fault, since a sample may have a million cells. */
export type Whereabouts = () => { readonly path: string; readonly name: string };

const LONGEST_QUOTED = 40;

export function quoted(raw: unknown): string {
  const text = textOf(raw);
  return `“${text.length > LONGEST_QUOTED ? `${text.slice(0, LONGEST_QUOTED)}…` : text}”`;
}

function brokenBound(value: number, bounds: Bounds): string | undefined {
  const { above, atLeast, below, atMost } = bounds;
  if (!Number.isFinite(value) && !bounds.mayBeInfinite) return 'finite';
  if (above !== undefined && value <= above) return `more than ${formatNumber(above)}`;
  if (atLeast !== undefined && value < atLeast) return `at least ${formatNumber(atLeast)}`;
  if (below !== undefined && value >= below) return `less than ${formatNumber(below)}`;
  if (atMost !== undefined && value > atMost) return `at most ${formatNumber(atMost)}`;
  return bounds.integer && !Number.isInteger(value) ? 'a whole number' : undefined;
}

export const isWithin = (value: number, bounds: Bounds): boolean =>
  !Number.isNaN(value) && !brokenBound(value, bounds);

export function readNumber(raw: unknown, bounds: Bounds, whereabouts: Whereabouts): number {
  const value = typeof raw === 'number' && !Number.isNaN(raw) ? raw : readTyped(raw, whereabouts);
  const broken = brokenBound(value, bounds);
  if (!broken) return value;
  const { path, name } = whereabouts();
  const advice = bounds.advice ? ` ${bounds.advice}` : '';
  refuse(path, `${name} is ${formatNumber(value, 12)}, but must be ${broken}.${advice}`);
}

function readTyped(raw: unknown, whereabouts: Whereabouts): number {
  const reading = typeof raw === 'string' ? readCell(raw) : { problem: 'is not a number' };
  if ('value' in reading) return reading.value;
  const { path, name } = whereabouts();
  if (isBlank(raw) && typeof raw !== 'object') refuse(path, emptyMessage(name));
  if (raw === null) refuse(path, emptyMessage(name));
  refuse(path, `${name}: ${quoted(raw)} ${reading.problem}.`);
}

const emptyMessage = (name: string): string =>
  `${name} is empty. Type its value; a blank is not read as 0.`;
