/** Panjer's recursion, written out. */
import type { CountDistribution } from '../../distributions';
import { evaluate, formula, last, logOf, plus, sum, tex, toExpression } from '../../working';
import type { Axis, List, Operand, Variable, Work } from '../../working';
import type { FrequencyModel } from '../models/frequency-input';

export function recursionConstants(
  work: Work,
  { a, b }: NonNullable<CountDistribution['recursion']>,
) {
  const why = tex`Its probabilities follow $p_k = (a + b/k)\,p_{k-1}$.`;
  return {
    a: work.step('a', {
      title: 'First constant of the count’s recursion',
      symbol: 'a',
      why,
      is: a,
    }),
    b: work.step('b', {
      title: 'Second constant',
      name: 'Second constant of the count’s recursion',
      symbol: 'b',
      is: b,
    }),
  };
}

const TERMS_IN_FULL = [2, 3];
const SMALLEST_START = 1e-300;

/** The terms along an axis. `scaled` says that they are multiples of the probabilities. */
export function writeRecursion(
  work: Work,
  { frequency, p0 }: FrequencyModel,
  f: List,
  axis: Axis,
): { terms: List; scaled: boolean } {
  const { a, b } = recursionConstants(work, frequency.recursion ?? { a: NaN, b: NaN });
  const start = toExpression(frequency.generating(f.at(0)));
  const modified = p0 !== undefined || evaluate(frequency.mass(0)) + a.value + b.value === 0;
  const scaled = !modified && evaluate(start) < SMALLEST_START;

  const first = modified
    ? work.step('firstTerm', {
        title: 'Correction for the (a, b, 1) class',
        symbol: 'q',
        why: 'The rule for $p_k$ starts at $k = 2$, so $p_1$ adds a term of its own.',
        is: formula`${frequency.mass(1)} - (${a} + ${b}) * ${frequency.mass(0)}`,
      })
    : undefined;
  const atZero = scaled
    ? scaledStart(work, start)
    : work.step('atZero', {
        title: 'Chance that the total is 0',
        symbol: 'g_0',
        definition: 'P_N(f_0)',
        why: 'Every claim, if there are any, must be 0.',
        is: start,
        mistake: {
          message:
            'Only the chance of no claims has been counted. Claims of size 0 also leave the total at 0.',
          is: () => (scaled ? undefined : frequency.mass(0)),
        },
      });

  const weight = (i: Variable, x: number) =>
    plus(a.value === 0 ? undefined : a, b.value === 0 ? undefined : formula`${b} * ${i} / ${x}`);
  work.algebra('recursionRule', {
    supports: ['recursion.1', 'masses'],
    title: 'Panjer’s recursion',
    why: 'The chance that the total is $x$ spans, from those of the smaller totals.',
    lines: [
      tex`g_x = \frac{${first ? tex`q\,f_x + ` : ''}\sum_{i=1}^{x} (a + b\,i/x)\,f_i\,g_{x-i}}{1 - a f_0}`,
    ],
  });
  const terms = work.list('recursion', axis, {
    title: 'Each total in turn',
    column: scaled ? 'Multiple' : 'Probability',
    symbol: scaled ? tex`\tilde g_{#}` : 'g_{#}',
    worked: [Math.min(1, last(axis))],
    is: (x, g) => {
      if (x === 0) return atZero;
      const reach = Math.min(x, last(f.axis));
      if (reach === 0) return 0;
      const earlier = sum(
        ['i', { from: 1, to: reach }],
        (i) => formula`${weight(i, x)} * ${f.at(i)} * ${g.at(i.takenFrom(x))}`,
      );
      const top = first && f.has(x) ? formula`${first} * ${f.at(x)} + ${earlier}` : earlier;
      return a.value * f.value(0) === 0 ? top : formula`${top} / (1 - ${a} * ${f.at(0)})`;
    },
    mistake: {
      message: 'The divisor $1 - a f_0$ has been left out.',
      is: ({ i: x, right }) =>
        x > 0 && a.value * f.value(0) !== 0
          ? formula`${right} * (1 - ${a} * ${f.at(0)})`
          : undefined,
    },
  });
  for (const x of TERMS_IN_FULL) if (terms.has(x)) work.alsoShow(terms, x);
  return { terms, scaled };
}

function scaledStart(work: Work, start: Operand): number {
  const why = tex`$g_0$ itself is too small for a computer to hold. The recursion is linear, so start it from $\tilde g_0 = 1$, and multiply by $g_0$ at the end.`;
  work.step('logAtZero', {
    title: 'Logarithm of the chance that the total is 0',
    symbol: tex`\ln g_0`,
    why,
    is: logOf(toExpression(start)),
  });
  return 1;
}
