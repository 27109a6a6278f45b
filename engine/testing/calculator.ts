/**
 * A student's calculator: reads a line of TeX as it appears on the page, and works it out from the
 * digits shown. It shares no code with the printer or the evaluator that it checks.
 */
import betainc from '@stdlib/math-base-special-betainc';
import betaincinv from '@stdlib/math-base-special-betaincinv';
import digamma from '@stdlib/math-base-special-digamma';
import erfc from '@stdlib/math-base-special-erfc';
import erfcinv from '@stdlib/math-base-special-erfcinv';
import gamma from '@stdlib/math-base-special-gamma';
import gammainc from '@stdlib/math-base-special-gammainc';
import gammaincinv from '@stdlib/math-base-special-gammaincinv';
import gammaln from '@stdlib/math-base-special-gammaln';

const KEYS = {
  '\\ln\\Gamma': gammaln,
  '\\bar\\Gamma': (a, x) => gammainc(x, a, true, true),
  '\\Gamma^{-1}': (a, p) => gammaincinv(p, a),
  '\\Gamma': (a, x) => (x === undefined ? gamma(a) : gammainc(x, a)),
  '\\Phi^{-1}': (p) => -Math.SQRT2 * erfcinv(2 * p),
  '\\Phi': (z) => erfc(-z / Math.SQRT2) / 2,
  'S_{\\chi^2}': (degrees, x) => gammainc(x / 2, degrees / 2, true, true),
  'F^{-1}_{\\chi^2}': (degrees, p) => 2 * gammaincinv(p, degrees / 2),
  '\\operatorname{abs}': Math.abs,
  'S_{t}': (degrees, t) =>
    0.5 - (Math.sign(t) * betainc((t * t) / (degrees + t * t), 0.5, degrees / 2)) / 2,
  '\\bar\\Gamma^{-1}': (a, p) => gammaincinv(p, a, true),
  '\\bar\\beta^{-1}': (a, b, p) => betaincinv(p, a, b, true),
  '\\beta^{-1}': (a, b, p) => betaincinv(p, a, b),
  '\\bar\\beta': (a, b, x) => betainc(x, a, b, true, true),
  '\\psi': digamma,
  '\\phi': (z) => Math.exp((-z * z) / 2) / Math.sqrt(2 * Math.PI),
  '\\operatorname{floor}': Math.floor,
  '\\beta': (a, b, x) => betainc(x, a, b),
  '\\ln': Math.log,
  '\\exp': Math.exp,
  '\\min': Math.min,
  '\\max': Math.max,
};

/** Throws if the line has anything in it that a calculator has no key for. */
export function calculate(tex: string): number {
  let rest = tex
    .replaceAll('{,}', '')
    .replaceAll('\\left|', '\\operatorname{abs}(')
    .replaceAll('\\right|', ')')
    .replace(/(\\left)?\\lfloor/g, '\\operatorname{floor}(')
    .replaceAll('\\rfloor', ')')
    .replace(/\\(left|right|biggl|biggr)|\\allowbreak\\ /g, '');
  for (const name of Object.keys(KEYS)) rest = rest.replaceAll(`{${name}}`, name);
  rest = flatten(rest);

  const take = (token) => {
    rest = rest.trimStart();
    if (!rest.startsWith(token)) return false;
    rest = rest.slice(token.length);
    return true;
  };
  const closed = (token, value) => {
    if (!take(token)) throw new Error(`Expected ${token} at "${rest}" in ${tex}`);
    return value;
  };
  const argument = () => closed('{', 0) + closed('}', sum());

  function sum() {
    let value = take('-') ? -product() : product();
    for (;;) {
      if (take('+')) value += product();
      else if (take('-')) value -= product();
      else return value;
    }
  }

  function product() {
    let value = power();
    for (;;) {
      if (take('\\times') || take('\\,')) value *= power();
      else if (take('\\div') || take('/')) value /= power();
      else return value;
    }
  }

  function power() {
    const first = atom();
    const base = take('!') ? gamma(first + 1) : first;
    return take('^') ? base ** argument() : base;
  }

  function atom() {
    if (take('(')) return closed(')', sum());
    if (take('\\frac')) return argument() / argument();
    if (take('\\binom')) {
      const n = argument();
      const k = argument();
      return Math.round(gamma(n + 1) / gamma(k + 1) / gamma(n - k + 1));
    }
    if (take('\\sqrt')) return Math.sqrt(argument());
    if (take('\\pi')) return Math.PI;
    if (take('\\infty')) return Infinity;
    if (take('e')) return Math.E;
    const name = Object.keys(KEYS).find((each) => take(`${each}(`));
    if (name) {
      const operands = [sum()];
      while (take(',') || take(';')) operands.push(sum());
      return closed(')', KEYS[name](...operands));
    }
    const [digits] = /^\d+(\.\d+)?/.exec(rest) ?? [];
    if (!digits) throw new Error(`No key for "${rest}" in ${tex}`);
    take(digits);
    return Number(digits);
  }

  const value = sum();
  if (rest.trim()) throw new Error(`Left over: "${rest}" in ${tex}`);
  return value;
}

/** Drops the braces that a reader cannot see, so that they cannot stand in for brackets. */
function flatten(tex: string): string {
  const open: string[] = [];
  let out = '';
  let afterNumerator = false;
  for (const character of tex) {
    const denominator = afterNumerator;
    afterNumerator = false;
    if (character === '{') {
      const argument = denominator || /(\^|_|\\sqrt|\\operatorname)$/.test(out);
      const role = /\\(frac|binom)$/.test(out) ? 'numerator' : argument ? 'argument' : 'invisible';
      open.push(role);
      if (role !== 'invisible') out += character;
    } else if (character === '}') {
      const role = open.pop();
      if (role !== 'invisible') out += character;
      afterNumerator = role === 'numerator';
    } else out += character;
  }
  return out;
}

/** The size of the last digit of a number as it is shown. */
export function lastPlace(tex: string): number {
  const [, decimals = '', exponent = '0'] =
    /^[^.\\]*(?:\.(\d+))?(?: ?\\times 10\^\{(-?\d+)\})?/.exec(tex) ?? [];
  return 10 ** (Number(exponent) - decimals.length);
}
