/** A number as it is shown. */
export interface Figure {
  /** Grouped digits with their sign, such as "-1,234.5"; or "∞". */
  readonly mantissa: string;
  /** The power of ten, where the number is too large or small to write out. */
  readonly exponent?: number;
  /** What a reader who keys in these digits gets. */
  readonly value: number;
  /** The size of the last significant place. */
  readonly unit: number;
}

export const DEFAULT_DIGITS = 6;

/** A double holds this many digits faithfully; more would show 0.30000000000000004. */
export const MOST_DIGITS = 15;

const SMALLEST_WRITTEN_OUT = 1e-5;
const LARGEST_WRITTEN_OUT = 1e9;
const LARGEST_IN_PROSE = 1e15;

/** Puts commas in the whole part of a plain decimal. */
export function group(digits: string): string {
  const start = digits.startsWith('-') ? 1 : 0;
  let end = digits.includes('.') ? digits.indexOf('.') : digits.length;
  let rest = digits.slice(end);
  for (; end - start > 3; end -= 3) rest = `,${digits.slice(end - 3, end)}${rest}`;
  return digits.slice(0, end) + rest;
}

const trim = (digits: string): string =>
  digits.endsWith('0') && digits.includes('.') ? digits.replace(/\.?0+$/, '') : digits;

/** The nudge makes 999.9999999999999 count as the 1,000 that it will be shown as. */
const powerOf = (value: number): number => Math.floor(Math.log10(Math.abs(value) || 1) + 2e-15);

/** The decimal places that give `digits` significant figures. Whole units are never rounded. */
export const decimalsFor = (value: number, digits: number): number =>
  Math.max(0, digits - 1 - powerOf(value));

export function isWrittenOut(value: number, largest = LARGEST_WRITTEN_OUT): boolean {
  const size = Math.abs(value);
  return size === 0 || (size >= SMALLEST_WRITTEN_OUT && size < largest);
}

/** The size of each decimal place, looked up because raising 10 to a power is slow. */
const UNITS = Array.from({ length: 24 }, (_, decimals) => 10 ** -decimals);

export function toFigure(value: number, digits: number, largest?: number): Figure {
  if (!Number.isFinite(value)) return { mantissa: value < 0 ? '-∞' : '∞', value, unit: 0 };
  if (value === 0) return { mantissa: '0', value: 0, unit: 0 };
  if (isWrittenOut(value, largest)) {
    const decimals = decimalsFor(value, digits);
    const text = value.toFixed(decimals);
    return { mantissa: group(trim(text)), value: Number(text), unit: UNITS[decimals] ?? 0 };
  }
  const text = value.toExponential(digits - 1);
  const [mantissa = '', power] = text.split('e');
  const exponent = Number(power);
  const unit = 10 ** (exponent - digits + 1);
  return { mantissa: trim(mantissa), exponent, value: Number(text), unit };
}

/** A given is shown as it was typed, unless it is a quotient such as 7/12 that never ends. */
export function toGivenFigure(value: number, digits: number): Figure {
  const whole = Number.isInteger(value) && Math.abs(value) < 1e12;
  if (whole) return { mantissa: group(String(value)), value, unit: 0 };
  const typed = Number(value.toPrecision(12)) === Number(value.toPrecision(MOST_DIGITS));
  return typed ? toFigure(value, 12, LARGEST_IN_PROSE) : toFigure(value, digits);
}

/** The century in a date is no part of its precision: 2020.5 must not be rounded to 2021. */
export const digitsOf = (digits: number, years?: boolean): number =>
  years ? Math.min(MOST_DIGITS, digits + 2) : digits;

export const ungrouped = (figure: Figure): Figure => ({
  ...figure,
  mantissa: figure.mantissa.replaceAll(',', ''),
});

const SUPERSCRIPTS = '⁰¹²³⁴⁵⁶⁷⁸⁹';

function figureText({ mantissa, exponent }: Figure): string {
  const digits = mantissa.replace('-', '−');
  if (exponent === undefined) return digits;
  const power = String(exponent)
    .replace('-', '⁻')
    .replace(/\d/g, (digit) => SUPERSCRIPTS.charAt(Number(digit)));
  return `${digits} × 10${power}`;
}

/** A number for a sentence or a chart, where sums of money are always written out. */
export const formatNumber = (value: number, digits = DEFAULT_DIGITS): string =>
  figureText(toFigure(value, digits, LARGEST_IN_PROSE));

interface ColumnStyle {
  readonly decimals?: number;
  readonly years?: boolean;
}

/** A number for a table, whose column lines up on the decimal point where `decimals` is given. */
export function formatCell(
  value: number,
  digits: number,
  { decimals, years }: ColumnStyle,
): string {
  if (decimals === undefined) return figureText(toFigure(value, digits));
  const text = Math.abs(value).toFixed(decimals);
  return (value < 0 && Number(text) !== 0 ? '−' : '') + (years ? text : group(text));
}
