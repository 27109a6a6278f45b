/** Writes out how the probabilities of a total were found. */
import { prose, tex, type List, type Work } from '../../working';
import type { Algorithm, Compounded } from './compound';
import { writeConvolutions } from './convolutions';
import { writeRecursion } from './panjer';
import type { Total } from './total';

/** Up to this many points, every one has its own line. */
const MOST_WRITTEN = 120;
const MOST_CONVOLVED = 30;
const FIRST_TERMS = 4;
/** The transform gives a probability smaller than this to too few digits. */
const FAINT = 1e-10;

const ROUTINES = {
  recursion: {
    title: 'The rest of the recursion',
    why: 'Every further term follows in the same way, scaled wherever it would be too small to hold.',
    equation: tex`g_x \propto \sum_{i=1}^{x} \left(a + \frac{b\,i}{x}\right) f_i\,g_{x-i}`,
  },
  convolution: {
    title: 'The rest, by direct convolution',
    equation: tex`g_x = \sum_k p_k\,f^{*k}_x`,
  },
  unstable: {
    title: 'The rest, by convolution',
    why: 'With $a < 0$ the recursion’s terms come to differ in sign, and here its rounding errors would swamp them. So the $m$ risks are added up directly.',
    equation: tex`g = \bigl((1-q)\,\delta_0 + q f\bigr)^{*m}`,
  },
  fft: {
    title: 'The whole range, by the fast Fourier transform',
    why: 'The transform turns a compound sum into the count’s generating function. The grid is padded, and damped if need be, so that no probability wraps around.',
    equation: tex`g = \mathcal F^{-1}\bigl(P_N(\mathcal F f)\bigr)`,
  },
};

/** Writes how the probabilities before the point `length` are found, and gives them. `asked` are those that will be reported. */
export function writeTotal(
  work: Work,
  total: Total,
  length: number,
  asked: readonly number[] = [],
): { g: List; algorithm: Algorithm } {
  const { masses, algorithm } = accurately(work, total, length, asked);
  const { frequency } = total.counts;
  const direct = !frequency.recursion || total.chosen === 'convolution';
  const most = direct ? total.compound.counts().length - 1 : 0;
  const byHand =
    total.first === 0 &&
    length <= MOST_WRITTEN &&
    most <= MOST_CONVOLVED &&
    algorithm === (direct ? 'convolution' : 'recursion');
  const shown = byHand ? length : Math.min(length, FIRST_TERMS, (frequency.most ?? Infinity) + 1);
  const axisOf = (count: number) => ({ title: 'Spans', letter: 'x', first: 0, count });

  const f = total.lattice.write(work, shown);
  work.section(direct ? 'Convolution' : 'The recursion');
  if (direct && most <= MOST_CONVOLVED) {
    const g = writeConvolutions(work, total.counts, f, axisOf(shown), most);
    if (byHand) return { g, algorithm };
  } else if (!direct) {
    const { terms, scaled } = writeRecursion(work, total.counts, f, axisOf(shown));
    const agrees = terms.values.every(
      (term, x) => Math.abs(term - (masses[x] ?? 0)) <= 1e-9 * term,
    );
    if (byHand && !scaled && (agrees || work.isAltered)) return { g: terms, algorithm };
  }
  const about = {
    ...ROUTINES[algorithm === 'convolution' && !direct ? 'unstable' : algorithm],
    column: 'Probability',
    symbol: 'g_{#}',
  };
  const from = [
    f,
    ...Object.values(total.counts.parameters ?? {}),
    total.counts.p0,
    total.counts.probabilities,
  ];
  const { first } = total;
  if (first > 0) {
    work.note(
      prose`A total below ${first * total.h} has a chance of less than $10^{-21}$, so the table starts there.`,
    );
  }
  const axis = { ...axisOf(Math.max(1, length - first)), first };
  return {
    g: work.foundList('masses', axis, { ...about, from, is: masses.slice(0, axis.count) }),
    algorithm,
  };
}

function accurately(
  work: Work,
  total: Total,
  length: number,
  asked: readonly number[],
): Compounded {
  const masses = total.masses(length);
  const quick = { masses, algorithm: total.algorithm };
  const wasteful = length <= MOST_WRITTEN && masses.length > length;
  const transformOnly = total.chosen === 'fft' || total.first > 0;
  const faint =
    quick.algorithm === 'fft' && asked.some((x) => (masses[x - total.first] ?? 0) < FAINT);
  if (transformOnly ? !faint : !wasteful && !faint) return quick;
  const exact = transformOnly
    ? undefined
    : total.compound.exactly(total.lattice.masses(length), length);
  if (!exact)
    work.warn(
      'The FFT is right to about 15 decimal places, so a smaller probability than that shows as noise or as 0.',
    );
  return exact ?? quick;
}
