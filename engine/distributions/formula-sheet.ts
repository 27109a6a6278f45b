/** Every family's closed forms, printed from the expressions that the methods compute with. */
import { isNumerical, symbolicTex, tex, usually, Variable, type Operand } from '../working';
import { COUNT_FAMILIES, SEVERITY_FAMILIES } from '.';
import { CountDistribution, type CountFamily } from './counts';
import { letters, type Family, type Parametric } from './family';
import { modifyingFactor, zeroModified } from './zero-modified';

export interface SheetLine {
  readonly label: string;
  readonly tex: string;
}

export interface SheetEntry {
  readonly title: string;
  /** TeX for its parameters and its range. */
  readonly terms?: string;
  readonly lines: readonly SheetLine[];
}

export interface Chapter {
  readonly title: string;
  readonly entries: readonly SheetEntry[];
}

const X = new Variable('x');
const P = new Variable('p');
const K = new Variable('k');
const U = new Variable('u');
const D = new Variable('d');
const T = new Variable('t');
const Z = new Variable('z');

/** No line where there is no closed form. */
function line(label: string, head: string, form: Operand | undefined, proviso = ''): SheetLine[] {
  if (form === undefined || isNumerical(usually(form))) return [];
  return [{ label, tex: `${head} = ${symbolicTex(form)}${proviso && tex`,\quad ${proviso}`}` }];
}

const symbolsOf = (family: Parametric): string =>
  Object.values(family.parameters)
    .map(({ symbol }) => symbol)
    .join(', ');

/** TeX for when the k-th moment is finite. A tail index of 1/ξ bounds nothing if ξ is negative. */
function existsIf(tailIndex: Operand | undefined, k: string): string {
  if (tailIndex === undefined) return '';
  const index = usually(tailIndex);
  if (index.kind === 'operation' && index.operator === '/') {
    return `${k === '1' ? '' : k}${symbolicTex(index.right)} < 1`;
  }
  return k === 'k' ? `k < ${symbolicTex(index)}` : `${symbolicTex(index)} > ${k}`;
}

function severityEntry(family: Family): SheetEntry {
  const severity = family.with(letters(family));
  const { formulas } = severity;
  const below = (k: string) => existsIf(formulas.tailIndex, k);
  const hasMean = formulas.tailIndex !== 1;
  // A form that rests on the partial moments holds only where the moment does.
  function limited(label: string, head: string, k: Operand, order: string): SheetLine[] {
    const always = formulas.limitedMoment?.(k, U);
    if (always !== undefined) return line(label, head, always);
    const exists = formulas.partialMoments?.(k, U) && (k !== 1 || hasMean);
    return exists ? line(label, head, severity.limitedMoment(k, U), below(order)) : [];
  }
  return {
    title: family.title,
    terms: tex`${symbolsOf(family)};\quad ${family.range ?? 'x > 0'}`,
    lines: [
      ...line('Density', 'f(x)', formulas.density(X)),
      ...line('Distribution function', 'F(x)', formulas.cdf(X)),
      ...line('Survival function', 'S(x)', formulas.survival(X)),
      ...line('Quantile, VaR', tex`\pi_p`, formulas.quantile?.(P)),
      ...line('Hazard rate', 'h(x)', formulas.hazard?.(X)),
      ...(hasMean ? line('Mean', 'E[X]', formulas.moment(1), below('1')) : []),
      ...line('Variance', tex`\operatorname{Var}(X)`, formulas.variance?.(), below('2')),
      ...line('Moments', 'E[X^k]', formulas.moment(K), below('k')),
      ...limited('Limited mean', tex`E[X \wedge u]`, 1, '1'),
      ...limited('Limited moments', tex`E[(X \wedge u)^k]`, K, 'k'),
      ...line('Mean excess', 'e(d)', formulas.meanExcess?.(D), below('1')),
      ...line('Moment generating function', 'M(t)', formulas.momentGenerating?.(T)),
    ],
  };
}

const countLines = (frequency: CountDistribution, mark = ''): SheetLine[] => [
  ...line('Probabilities', `p${mark}_k`, frequency.mass(K)),
  ...line('Mean', `E${mark}[N]`, frequency.mean()),
  ...line('Variance', tex`\operatorname{Var}${mark}(N)`, frequency.variance()),
  ...line('Generating function', `P${mark}(z)`, frequency.generating(Z)),
];

function countEntry(family: CountFamily): SheetEntry {
  const frequency = family.with(letters(family));
  const { a, b } = frequency.recursion ?? {};
  return {
    title: family.title,
    terms: symbolsOf(family),
    lines: [...countLines(frequency), ...line('Recursion', 'a', a), ...line('Recursion', 'b', b)],
  };
}

function modifiedEntry(): SheetEntry {
  const named = (symbol: string) => () => new Variable(symbol);
  const p0 = new Variable('p^M_0');
  const unmodified = new Variable('p_0');
  const any = new CountDistribution('', {
    mass: (k) => (k === 0 ? unmodified : new Variable('p_k')),
    cdf: named('F(k)'),
    survival: named('S(k)'),
    generating: named('P(z)'),
    mean: named('E[N]'),
    variance: named(tex`\operatorname{Var}(N)`),
    thirdMoment: named(tex`\mu_3`),
  });
  return {
    title: 'Zero-modified and zero-truncated',
    terms: tex`p^M_0;\quad k \ge 1`,
    lines: [
      ...line('Factor', 'c', modifyingFactor(p0, unmodified)),
      ...countLines(zeroModified(any, p0, new Variable('c')), '^M'),
    ],
  };
}

const NOTATION: readonly SheetEntry[] = [
  {
    title: 'Special functions',
    lines: [
      {
        label: 'Incomplete gamma',
        tex: tex`\Gamma(\alpha; x) = \frac{1}{\Gamma(\alpha)}\int_0^x t^{\alpha - 1}e^{-t}\,dt`,
      },
      {
        label: 'Incomplete beta',
        tex: tex`\beta(a, b; x) = \frac{\Gamma(a + b)}{\Gamma(a)\,\Gamma(b)}\int_0^x t^{a - 1}(1 - t)^{b - 1}\,dt`,
      },
      { label: 'Their complements', tex: tex`\bar\Gamma = 1 - \Gamma,\quad \bar\beta = 1 - \beta` },
      { label: 'Standard normal', tex: tex`\Phi(z) = \int_{-\infty}^z \phi(t)\,dt` },
    ],
  },
  {
    title: 'For any distribution',
    lines: [
      { label: 'Hazard rate', tex: tex`h(x) = f(x)/S(x)` },
      { label: 'Limited moments', tex: tex`E[(X \wedge u)^k] = \int_0^u k\,x^{k - 1}S(x)\,dx` },
      { label: 'Mean excess', tex: tex`e(d) = \bigl(E[X] - E[X \wedge d]\bigr)/S(d)` },
      { label: 'TVaR', tex: tex`\mathrm{TVaR}_p = \pi_p + e(\pi_p)` },
      { label: 'Recursion for counts', tex: tex`p_k = (a + b/k)\,p_{k - 1}` },
    ],
  },
];

export const FORMULA_SHEET: readonly Chapter[] = [
  { title: 'Severity', entries: SEVERITY_FAMILIES.map(severityEntry) },
  { title: 'Claim counts', entries: [...COUNT_FAMILIES.map(countEntry), modifiedEntry()] },
  { title: 'Notation', entries: NOTATION },
];
