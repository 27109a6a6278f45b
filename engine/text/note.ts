/** A user's note: text, with maths between dollar signs. What is not plain maths stays text. */
import { GREEK } from './plain-text';
import type { Span } from './span';

const names = (list: string): string[] => list.split(/\s+/).map((name) => `\\${name}`);

/** Each means the same to KaTeX, MathJax and pdflatex, and does nothing but set maths. */
const LETTERS = new Set(names([...Object.keys(GREEK), 'varepsilon varphi infty top'].join(' ')));
const SYMBOLS = new Set([
  ...LETTERS,
  ...names(`partial sum prod int times cdot div pm mp le leq ge geq ne neq approx sim propto equiv in
    notin subset cup cap wedge vee mid to rightarrow Rightarrow iff implies dots ldots cdots ln log
    exp max min lim sup inf Pr lfloor rfloor lceil rceil prime quad qquad % $ { } , ; ! |`),
  '\\ ',
]);
const WITH_ONE = new Set(
  names('hat bar tilde widehat overline sqrt mathrm mathbf mathbb mathcal operatorname'),
);
const WITH_TWO = new Set(names('frac dfrac tfrac binom'));
const PLAIN = /^[A-Za-z0-9+\-*/=<>()[\]|,.;:!?]$/;
const FENCE = /^([()[\]|.]|\\[{}|])$/;
const TOKEN = /\\text\{[A-Za-z0-9 ,.:;()-]*\}|\\[A-Za-z]+|\\.|'+|\S/gs;
const LONGEST_FORMULA = 400;

/** Whether TeX is well formed, and uses only the commands above. */
export function isPlainMaths(tex: string): boolean {
  const tokens = (tex.match(TOKEN) ?? []).reverse();
  const next = () => tokens.pop() ?? '';

  function argument(): boolean {
    const token = next();
    return token === '{' ? list('}') : PLAIN.test(token) || LETTERS.has(token);
  }

  function atom(token: string): boolean {
    if (token === '{') return list('}');
    if (token === '\\left') return FENCE.test(next()) && list('\\right') && FENCE.test(next());
    if (WITH_ONE.has(token)) return tokens.at(-1) !== '[' && argument();
    if (WITH_TWO.has(token)) return argument() && argument();
    return PLAIN.test(token) || SYMBOLS.has(token) || token.startsWith('\\text{');
  }

  function list(end: string): boolean {
    const scripts = new Set<string>();
    for (let token = next(); token !== end; token = next()) {
      const prime = token.startsWith("'");
      const mark = prime ? '^' : token;
      if (mark !== '^' && mark !== '_') {
        scripts.clear();
        if (!atom(token)) return false;
        continue;
      }
      if (scripts.has(mark) || (!prime && !argument())) return false;
      scripts.add(mark);
    }
    return true;
  }

  return tex.length <= LONGEST_FORMULA && list('');
}

/** Pandoc's rule, under which "$5 and $10" is money: no space inside a sign, and no digit after. */
const MATHS = /(?<!\\)\$(?!\s)((?:[^$\\]|\\.)+?)(?<!\s)\$(?!\d)/g;

function spansIn(paragraph: string): Span[] {
  const spans: Span[] = [];
  let done = 0;
  const textUpTo = (end: number) => {
    if (end > done) spans.push({ text: paragraph.slice(done, end).replaceAll('\\$', '$') });
  };
  for (const { 0: whole, 1: tex = '', index } of paragraph.matchAll(MATHS)) {
    if (!isPlainMaths(tex)) continue;
    textUpTo(index);
    spans.push({ tex: tex.replace(/\s+/g, ' ') });
    done = index + whole.length;
  }
  textUpTo(paragraph.length);
  return spans;
}

export const paragraphsOf = (note: string): Span[][] =>
  note
    .split(/\r?\n\s*\n/)
    .map((paragraph) => spansIn(paragraph.trim()))
    .filter((spans) => spans.length > 0);
