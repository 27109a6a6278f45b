/** Turns the TeX that methods write into text for a terminal or a screen reader. */
import type { Span } from './span';

export const GREEK: Readonly<Record<string, string>> = {
  alpha: 'α', beta: 'β', gamma: 'γ', delta: 'δ', epsilon: 'ε', zeta: 'ζ', eta: 'η', theta: 'θ',
  iota: 'ι', kappa: 'κ', lambda: 'λ', mu: 'μ', nu: 'ν', xi: 'ξ', pi: 'π', rho: 'ρ', sigma: 'σ',
  tau: 'τ', upsilon: 'υ', phi: 'φ', chi: 'χ', psi: 'ψ', omega: 'ω', Gamma: 'Γ', Delta: 'Δ',
  Theta: 'Θ', Lambda: 'Λ', Xi: 'Ξ', Pi: 'Π', Sigma: 'Σ', Phi: 'Φ', Psi: 'Ψ', Omega: 'Ω', ell: 'ℓ',
}; // prettier-ignore

/** Commands that stand for a sign of their own. */
export const SIGNS: Readonly<Record<string, string>> = {
  int: '∫', partial: '∂', infty: '∞', mp: '∓', lceil: '⌈', rceil: '⌉', lfloor: '⌊', rfloor: '⌋',
  le: '≤', ge: '≥', ne: '≠', approx: '≈', equiv: '≡', propto: '∝', in: '∈', notin: '∉', subset: '⊂',
  cup: '∪', cap: '∩', wedge: '∧', vee: '∨', to: '→', Rightarrow: '⇒', iff: '⇔', '|': '‖', square: '□',
}; // prettier-ignore

const WORDS: Readonly<Record<string, string>> = {
  ...GREEK,
  ...SIGNS,
  varepsilon: 'ε', varphi: 'φ', leq: '≤', geq: '≥', neq: '≠', rightarrow: '→', implies: '⇒',
  sum: 'Σ', prod: 'Π', times: '×', cdot: '·', pm: '±', sim: '~', mid: '|', prime: '′',
  dots: '…', ldots: '…', cdots: '…', quad: '  ', qquad: '    ', top: 'ᵀ', ll: '≪',
  ',': ' ', ';': ' ', ' ': ' ', '!': '', '%': '%', _: '_', '{': '{', '}': '}',
  bigl: '', bigr: '', Bigl: '', Bigr: '', displaystyle: '', allowbreak: '',
  biggl: '', biggr: '', div: '÷', colon: ': ',
  ln: ' ln ', log: ' log ', exp: ' exp',
}; // prettier-ignore

const ACCENTS: Readonly<Record<string, string>> = {
  hat: '\u0302',
  widehat: '\u0302',
  bar: '\u0304',
  tilde: '\u0303',
};
const FONTS = new Set(['text', 'mathrm', 'mathit', 'mathbf', 'mathbb', 'mathcal', 'operatorname']);
const TOKEN = /\\[a-zA-Z]+|\\.|[^]/g;

export function plainText(tex: string): string {
  const tokens = (tex.match(TOKEN) ?? []).reverse();

  function readUntil(end?: string): string {
    let text = '';
    while (tokens.length > 0 && tokens.at(-1) !== end) text += readOne();
    tokens.pop();
    return text;
  }

  function readArgument(): string {
    while (tokens.at(-1) === ' ') tokens.pop();
    return readOne();
  }

  /** A factor after it would seem to be in its denominator. */
  function readFraction(): string {
    const fraction = `${bracket(readArgument())}/${bracket(readArgument())}`;
    const next = tokens.findLast((token) => token.trim() !== '' && token !== '\\,') ?? '';
    const isFactor = /^[a-z(]|^\\(math|hat|bar|sqrt|left)/i.test(next) || next.slice(1) in GREEK;
    return isFactor ? `(${fraction})` : fraction;
  }

  function readOne(): string {
    const token = tokens.pop() ?? '';
    if (token === '{') return readUntil('}');
    if (token === '_') return `[${readArgument()}]`.replace('[+]', '₊');
    if (token === '^') return `^${bracket(readArgument())}`.replace(/^\^\(?([*′])\)?$/, '$1');
    if (!token.startsWith('\\')) return token;
    const name = token.slice(1);
    if (name.endsWith('frac')) return readFraction();
    if (name === 'binom') return `C(${readArgument()}, ${readArgument()})`;
    if (name === 'overline') return `mean(${readArgument().trim()})`;
    if (name === 'sqrt') return `√${bracket(readArgument())}`;
    if (name === 'left' || name === 'right') return readArgument().replace(/^\.$/, '');
    if (FONTS.has(name)) return readArgument();
    const accent = ACCENTS[name];
    return accent ? readArgument() + accent : (WORDS[name] ?? name);
  }

  return readUntil().replace(/ +/g, ' ').trim();
}

const bracket = (text: string): string =>
  /^[\p{L}\p{M}\p{N}*]+$/u.test(text.trim()) ? text.trim() : `(${text.trim()})`;

export const spansText = (spans: readonly Span[]): string =>
  spans.map((span) => ('tex' in span ? plainText(span.tex) : span.text)).join('');

/** A label less the symbol that it ends in, if it does: "Scale" from "Scale θ". */
export function withoutSymbol(label: string, symbol: string): string {
  const ending = ` ${plainText(symbol).replace(/\p{M}/gu, '')}`;
  return label.endsWith(ending) ? label.slice(0, -ending.length) : label;
}
