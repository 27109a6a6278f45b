/** Any text as LaTeX that prints it, and does nothing else. */
import { GREEK, SIGNS } from '../../text/plain-text';
import type { Span } from '../../text/span';
import { withoutControls } from '../escaping';

const SPECIALS: Readonly<Record<string, string>> = {
  '\\': '\\textbackslash{}',
  '^': '\\textasciicircum{}',
  '~': '\\textasciitilde{}',
  '<': '\\textless{}',
  '>': '\\textgreater{}',
  '"': '\\textquotedbl{}',
  '`': '\\textasciigrave{}',
  // After a line break or in an option, a bare bracket would be read as an argument.
  '[': '{[}',
  ']': '{]}',
  '*': '{*}',
  '\u00a0': '~',
  '\u2060': '',
  '\u200b': '',
  '\ufeff': '',
  '\u2010': '-',
  '\n': '\\newline{}',
};

/** Greek letters that are written as Latin ones, for which TeX has no names. */
const AS_LATIN = { greek: 'ΑΒΕΖΗΙΚΜΝΟΡΤΥΧο', latin: 'ABEZHIKMNOPTYXo' };

const commands = (signs: Readonly<Record<string, string>>) =>
  Object.entries(signs).map(([name, sign]): [string, string] => [sign, `\\${name}`]);

const MATHS: Readonly<Record<string, string>> = {
  ...Object.fromEntries(commands({ ...SIGNS, ...GREEK })),
  ...Object.fromEntries([...AS_LATIN.greek].map((each, at) => [each, AS_LATIN.latin.charAt(at)])),
  ...Object.fromEntries([...'ℂ𝔼ℕℙℚℝ𝕍ℤ'].map((each) => [each, `\\mathbb{${each.normalize('NFKC')}}`])),
  '−': '-', '′': "'", '″': "''", '∗': '*', '∕': '/', '⁄': '/', '∣': '\\mid', '∼': '\\sim', '⋅': '\\cdot',
  '∑': '\\sum', '∏': '\\prod', '∆': '\\Delta', '√': '\\surd', '⋯': '\\cdots', '⩽': '\\le', '⩾': '\\ge',
  'ς': '\\varsigma', 'ϑ': '\\vartheta', 'ϱ': '\\varrho', '∀': '\\forall', '∃': '\\exists', '∅': '\\emptyset',
  '∇': '\\nabla', '←': '\\leftarrow', '↔': '\\leftrightarrow', '↑': '\\uparrow', '↓': '\\downarrow',
  '≪': '\\ll', '≫': '\\gg', '≃': '\\simeq', '≅': '\\cong', '⊆': '\\subseteq', '⊥': '\\perp',
  '∴': '\\therefore', '⟨': '\\langle', '⟩': '\\rangle', '✓': '\\checkmark',
}; // prettier-ignore

/** What pdflatex sets directly in T1: Latin-1, Latin Extended-A but for nine letters, and punctuation. */
const DIRECT = /^(?![ĦħĸĿŀŉŦŧſ])[ -~¡-ž–—‘’“”„…€‰•]$/;
const RAISED = '⁰¹²³ⁱ⁴-ⁿʰʲʳʷʸˡ-ˣᴬᴮᴰᴱᴳ-ᴺᴼᴾ-ᵃᵇ-ᵉᵍᵏᵐᵒᵖ-ᵘᵛᵝ-ᵡᶜᶠᶻᶿ';
const LOWERED = '₀-₎ₐ-ₓₕ-ₜᵢ-ᵪⱼ';
const SCRIPTS = new RegExp(`([${RAISED}]+|[${LOWERED}]+)`);
const ACCENTS: Readonly<Record<string, string>> = {
  '\u0302': 'hat',
  '\u0303': 'tilde',
  '\u0304': 'bar',
  '\u0305': 'bar',
  '\u0307': 'dot',
  '\u0308': 'ddot',
};
const STRUCK_OUT = '\u0338';
/** A longer word may be broken anywhere, so that it cannot run off the page. */
const LONGEST_WORD = 28;

function letter(cluster: string): string {
  const [base = '', mark = ''] = cluster;
  if (ACCENTS[mark] && (MATHS[base] || /[A-Za-z]/.test(base))) {
    return `$\\${ACCENTS[mark]}{${MATHS[base] ?? base}}$`;
  }
  if (/^[#$%&_{}]/.test(base)) return `\\${base}`;
  const known = SPECIALS[base] ?? (MATHS[base] && `$${MATHS[base]}$`);
  if (known !== undefined) return known;
  if (DIRECT.test(base)) return base;
  const decomposed = decomposition(cluster);
  if (decomposed !== undefined) return decomposed;
  // The standard fonts have no such letter, so its code point stands for it.
  return `{[}U+${base.codePointAt(0)?.toString(16).toUpperCase().padStart(4, '0')}{]}`;
}

/** A ligature, a fraction, a letter in a mathematical font, or one with an accent that the fonts lack. */
function decomposition(cluster: string): string | undefined {
  const [base = ''] = cluster;
  const plain = base.normalize('NFKD');
  if (plain === base) return undefined;
  const [, numerator, denominator] = /^(\d+)⁄(\d+)$/.exec(plain) ?? [];
  if (numerator) return `$\\tfrac{${numerator}}{${denominator}}$`;
  const [sign = '', mark] = plain;
  if (mark === STRUCK_OUT) return MATHS[sign] && `$\\not${MATHS[sign]}$`;
  return clustersOf(cluster.normalize('NFKD')).map(letter).join('');
}

const clustersOf = (text: string): string[] => text.match(/\P{M}\p{M}*/gu) ?? [];

function script(text: string): string {
  const side = new RegExp(`[${LOWERED}]`).test(text) ? '_' : '^';
  const signs = [...text.normalize('NFKD')].map((sign) => MATHS[sign] ?? sign);
  return `$${side}{${signs.join(' ')}}$`;
}

function word(text: string): string {
  const letters = clustersOf(text).map(letter);
  const long = letters.length > LONGEST_WORD || letters.join('').includes('U+');
  return letters.join(long ? '\\allowbreak{}' : '').replace(/([-,'])(?=\1)/g, '$1{}');
}

function latexText(text: string): string {
  const parts = withoutControls(text).normalize('NFC').split(SCRIPTS);
  const written = parts.map((part, at) =>
    at % 2 === 0 ? part.split(' ').map(word).join(' ') : script(part),
  );
  return written.join('');
}

/** For a heading or a cell, in which a line cannot be broken by hand. */
export const latexLine = (text: string): string => latexText(text.replace(/\s+/g, ' '));

export const latexSpans = (spans: readonly Span[]): string =>
  spans.map((span) => ('tex' in span ? `\\(${span.tex}\\)` : latexText(span.text))).join('');
