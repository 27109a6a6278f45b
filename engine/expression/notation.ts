import type { Figure } from '../text/digits';
import { plainText } from '../text/plain-text';

/** How the printer's decisions are spelled: in TeX, or in plain text. */
export interface Notation {
  /** Whether fractions, roots and powers can be stacked. */
  readonly stacks: boolean;
  readonly times: string;
  readonly juxtaposed: string;
  readonly ellipsis: string;
  symbol(tex: string): string;
  figure(figure: Figure): string;
  /** Marks a number or symbol with the address that it came from. */
  traced(text: string, address: string): string;
  brackets(text: string, form: 'plain' | 'tall' | 'tall-breakable'): string;
  /** Keeps a piece on one line. */
  unbroken(text: string): string;
  power(base: string, exponent: string): string;
}

export const TEX: Notation = {
  stacks: true,
  times: ' \\times ',
  juxtaposed: '\\,',
  ellipsis: '\\cdots',
  symbol: (tex) => tex,
  figure({ mantissa, exponent }) {
    const digits = mantissa.replaceAll(',', '{,}').replace('∞', '\\infty');
    return exponent === undefined ? digits : `{${digits} \\times 10^{${exponent}}}`;
  },
  traced: (text) => text,
  brackets(text, form) {
    if (form === 'plain') return `(${text})`;
    // \left and \right fit their contents, but a line cannot break between them.
    return form === 'tall' ? `\\left(${text}\\right)` : `\\biggl(${text}\\biggr)`;
  },
  unbroken: (text) => `{${text}}`,
  power: (base, exponent) => `${base}^{${exponent}}`,
};

/** TeX for the page, where KaTeX turns each address into a `data-address` attribute. */
export const TRACED_TEX: Notation = {
  ...TEX,
  // KaTeX sets 1{,}250 as three elements, and this as one, which lays out faster.
  figure: (figure) => TEX.figure(figure).replaceAll('{,}', '\\char44 '),
  traced: (text, address) => `\\htmlData{address=${address}}{${text}}`,
};

export const TEXT: Notation = {
  stacks: false,
  times: ' × ',
  juxtaposed: ' × ',
  ellipsis: '…',
  symbol: plainText,
  figure: ({ mantissa, exponent }) =>
    exponent === undefined ? mantissa : `${mantissa} × 10^${exponent}`,
  traced: (text) => text,
  brackets: (text) => `(${text})`,
  unbroken: (text) => text,
  power: (base, exponent) => `${base}^${exponent}`,
};
