/** Arithmetic beyond the range of a double. A number stays plain for as long as it fits. */

interface Extreme {
  readonly sign: number;
  /** The logarithm of its size. */
  readonly log: number;
}

export type Wide = number | Extreme;

const SMALLEST = 1e-290;
const LARGEST = 1e290;
const LARGEST_LOG = Math.log(LARGEST);
/** Logarithms larger than this leave fewer than six figures when they cancel. */
const LARGEST_CANCELLED = 1e9;

/** Whether a double is safely clear of both overflow and underflow. */
export const fits = (value: number): boolean =>
  Math.abs(value) > SMALLEST && Math.abs(value) < LARGEST;

export const isPlain = (value: Wide): value is number => typeof value === 'number';

export const signOf = (value: Wide): number => (isPlain(value) ? Math.sign(value) : value.sign);

export const logSizeOf = (value: Wide): number =>
  isPlain(value) ? Math.log(Math.abs(value)) : value.log;

export const toPlain = (value: Wide): number =>
  isPlain(value) ? value : value.sign * Math.exp(value.log);

/** Not 0, but too small for a double. */
export const isTiny = (value: Wide): boolean => !isPlain(value) && value.log < 0;

export function fromLog(log: number, sign = 1): Wide {
  const extreme = Number.isFinite(log) && Math.abs(log) > LARGEST_LOG;
  return extreme ? { sign, log } : sign * Math.exp(log);
}

export const negated = (value: Wide): Wide =>
  isPlain(value) ? 0 - value : { sign: -value.sign, log: value.log };

function fromLogs(first: number, second: number, sign: number): Wide {
  const log = first + second;
  const cancelled = Math.abs(first) > LARGEST_CANCELLED && Math.abs(log) < 1e-3 * Math.abs(first);
  return cancelled ? NaN : fromLog(log, sign);
}

export function product(a: Wide, b: Wide): Wide {
  if (isPlain(a) && isPlain(b) && fits(a * b)) return a * b;
  return fromLogs(logSizeOf(a), logSizeOf(b), signOf(a) * signOf(b));
}

export function quotient(a: Wide, b: Wide): Wide {
  if (isPlain(a) && isPlain(b) && (b === 0 || fits(a / b))) return a / b;
  return fromLogs(logSizeOf(a), -logSizeOf(b), signOf(a) * (signOf(b) || 1));
}

export function sum(a: Wide, b: Wide): Wide {
  if (isPlain(a) && isPlain(b)) return a + b;
  const [larger, smaller] = logSizeOf(a) >= logSizeOf(b) ? [a, b] : [b, a];
  const share = signOf(a) * signOf(b) * Math.exp(logSizeOf(smaller) - logSizeOf(larger));
  return product(larger, 1 + share);
}

export function power(base: Wide, exponent: Wide): Wide {
  const times = toPlain(exponent);
  if (times === 0) return 1;
  return fromLog(times * logSizeOf(base), signOf(base) < 0 ? (-1) ** times : 1);
}

export const logarithm = (value: Wide): number => (signOf(value) < 0 ? NaN : logSizeOf(value));

/** ln(1 + y). */
export function logOnePlus(y: Wide): Wide {
  if (isPlain(y)) return Math.log1p(y);
  return isTiny(y) ? y : logarithm(y);
}

/** eʸ − 1. */
export function expLessOne(y: Wide): Wide {
  if (isTiny(y)) return y;
  const exponent = toPlain(y);
  return exponent > LARGEST_LOG ? fromLog(exponent) : Math.expm1(exponent);
}
