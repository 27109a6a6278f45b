/** Numbers as people write them: 1,234.5, $1 234, (250), −250, 4%, 1.2m. */

export type DecimalMark = '.' | ',';

const POWERS: Readonly<Record<string, number>> = { '%': -2, k: 3, m: 6, bn: 9 };
const BLANK = /^(|n\.?a\.?|<na>|n\/a|#n\/a|nan|null|none|x{2,}|\.)$/i;
const DASH = /^([-–—−]{1,2}|nil)$/i;

const CODES = `USD EUR GBP CAD AUD CHF JPY NZD DKK NOK SEK ISK ZAR INR CNY RMB HKD SGD MYR IDR KRW
  THB PHP PKR PLN CZK HUF RON BRL MXN ILS AED SAR EGP KES NGN GHS`.split(/\s+/);
const ABBREVIATIONS = `[DNS]?[Kk]r S?[Ff]r Rs Rp RM K[Ss]h zł Kč Ft lei TL руб 元 円 원`.split(' ');
const IN_LETTERS = `(?<!\\p{L})(${[...CODES, ...ABBREVIATIONS].join('|')})(?!\\p{L})\\.?`;
/** R1 may be a risk's name, so the rand needs an amount after it. */
const RAND = String.raw`(?<!\p{L})R(?= ?\d[\d ,.]{2})`;
const CURRENCY = new RegExp(`(US|[ACRS]|NZ|HK)?\\p{Sc}|${IN_LETTERS}|${RAND}`, 'gu');
/** 410,- and 410:- are whole amounts. */
const NO_CENTS = /(?<=\d)[,.:]-{1,2}$/;
/** £000 and (€'000) are units. */
const IN_THOUSANDS = /^ *[^\d\s.,+-][^\d.,]{0,5}000\)? *$/u;
const LONGEST = 100;
const SIMPLE = /^-?\d+(\.\d+)?$/;

const PATTERNS: Readonly<Record<DecimalMark, RegExp>> = {
  '.': /^([1-9]\d{0,2}(?:[, ']\d{3})+|[1-9]\d?(?:,\d\d)+,\d{3}|\d*)(?:\.(\d*))?(?:e([+-]?\d{1,3}))? ?(%|k|m|bn)?$/i,
  ',': /^([1-9]\d{0,2}(?:[. ']\d{3})+|\d*)(?:,(\d*))?(?:e([+-]?\d{1,3}))? ?(%|k|m|bn)?$/i,
};

/** Typographic signs and spaces become their plain forms, and currency signs go. */
export const tidy = (text: string): string =>
  text
    .replace(/[！-～]/g, (fullWidth) => fullWidth.normalize('NFKC'))
    .replace(/[−–]/g, '-')
    .replace(/’/g, "'")
    .replace(/[\u200b-\u200f\u2060\ufeff]/g, '')
    .replace(CURRENCY, '')
    .replace(/\s+/g, ' ')
    .trim();

export const isCurrency = (text: string): boolean => text !== '' && tidy(text) === '';

/** Accounts write a dash for nil, and other tables for what is not known. */
export const isDash = (text: string): boolean =>
  text.length < 10 && /[-–—−]|nil/i.test(text) && DASH.test(tidy(text));

/** Whether a table's cell says that it has no value. */
export const meansBlank = (text: string): boolean => BLANK.test(text.trim()) || isDash(text);

/** The number that a text spells, or undefined if it spells none. */
export function readNumberText(text: string, mark: DecimalMark = '.'): number | undefined {
  if (mark === '.' && SIMPLE.test(text)) return Number(text);
  if (text.length > LONGEST || /^\d{4}-\d/.test(text) || IN_THOUSANDS.test(text)) return undefined;
  const tidied = tidy(text).replace(/^'/, '').replace(NO_CENTS, '');
  const negative = /^(?:\((.*)\)|-(.*)|(.*\d)-)$/.exec(tidied);
  const unsigned = negative ? negative.slice(1).join('') : tidied.replace(/^\+/, '');
  const size = readUnsigned(unsigned.trim(), mark);
  return size !== undefined && negative ? 0 - size : size;
}

function readUnsigned(text: string, mark: DecimalMark): number | undefined {
  if (/^(inf|infinity|∞)$/i.test(text)) return Infinity;
  const [, integer = '', fraction = '', exponent = '0', suffix = ''] =
    PATTERNS[mark].exec(text) ?? [];
  if (!integer && !fraction) return undefined;
  // Scaling in the exponent keeps 4.1% at exactly 0.041.
  const power = Number(exponent) + (POWERS[suffix.toLowerCase()] ?? 0);
  return Number(`0${integer.replace(/\D/g, '')}.${fraction}e${power}`);
}
