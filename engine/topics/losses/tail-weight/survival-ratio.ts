/** The limit of one survival function over another, argued from their tails. */
import type { Distribution } from '../../../distributions';
import { compareTails, decidingTerm, expansionOf, growthOf } from '../../../distributions/tail';
import type { BoundedTail, Expansion } from '../../../distributions/tail';
import {
  algebra,
  evaluate,
  formula,
  plus,
  simplified,
  tex,
  Variable,
  withNumbers,
} from '../../../working';
import type { Operand, Quantity, Verdict, Work } from '../../../working';

const X = new Variable('x');

export type Pair = readonly [Distribution, Distribution];

const RATIO = tex`\frac{S_1(x)}{S_2(x)}`;
const LIMIT = {
  title: 'Limit of the ratio',
  symbol: tex`\lim_{x\to\infty}${RATIO}`,
  mayBeInfinite: true,
};

interface Ratio {
  readonly order: number;
  readonly limit?: Quantity;
  /** What decides the order. */
  readonly grounds: Verdict['from'];
}

export function ratioOf(work: Work, pair: Pair): Ratio {
  const first = pair[0].formulas.tail();
  const second = pair[1].formulas.tail();
  const order = compareTails(first, second);
  const decided = (from: readonly Quantity[]) =>
    work.found('limit', {
      ...LIMIT,
      equation: `S_${order > 0 ? 2 : 1}(x) \\ll S_${order > 0 ? 1 : 2}(x)`,
      from,
      numerical: false,
      is: order > 0 ? Infinity : 0,
    });
  if (first.kind === 'bounded' || second.kind === 'bounded') {
    const ends = [first, second].flatMap((tail, at) =>
      tail.kind === 'bounded' ? stateEnd(work, tail, at + 1) : [],
    );
    work.note(
      order === 0
        ? 'They end at the same place, and fall to 0 there at the same rate.'
        : `The ${order > 0 ? 'second' : 'first'} survival function reaches 0 sooner, or faster, than the other.`,
    );
    const limit = order === 0 ? undefined : decided(ends);
    return { order, limit, grounds: [...ends, limit] };
  }

  const expansions = [expansionOf(first), expansionOf(second)] as const;
  work.algebra('expansions', {
    title: 'Each survival function far out',
    why: 'Take logarithms, and keep every term that does not vanish as $x$ grows. The $c$ are constants.',
    lines: expansions.map(
      (each, at) =>
        algebra`-\ln S_${at + 1}(x) \approx ${withNumbers(growingPart(each))} - c_${at + 1}`,
    ),
  });
  const deciding = decidingTerm(...expansions);
  if (!deciding) {
    const [a, b] = expansions.map(({ constant }, at) =>
      work.step(`constant${at + 1}`, {
        title: `Constant (${at + 1})`,
        symbol: `c_${at + 1}`,
        is: constant,
      }),
    );
    const why = 'The terms in $x$ are the same, and cancel.';
    const limit = work.step('limit', {
      ...LIMIT,
      why,
      is: formula`exp(${a ?? NaN} - ${b ?? NaN})`,
      mistake: [
        {
          message:
            'Equal powers make the limit a positive number, but not 1. The scales remain in it.',
          is: () => 1,
        },
        {
          message: 'The ratio of the scales has not been raised to the tail index.',
          is: ({ right }) => formula`${right}^(1 / ${pair[0].tailIndex})`,
        },
      ],
    });
    return { order, limit, grounds: [limit] };
  }
  const growth = growthOf(deciding.term, X);
  const difference = work.step('leadingCoefficient', {
    title: 'Coefficient of the fastest term that does not cancel',
    symbol: 'A',
    is:
      deciding.first === 0
        ? deciding.second
        : deciding.second === 0
          ? formula`-${deciding.first}`
          : formula`${deciding.second} - ${deciding.first}`,
  });
  work.algebra('logRatio', {
    title: 'That term outgrows all the others',
    why: 'Any power of $x$ outgrows any power of $\\ln x$, and a higher power outgrows a lower one.',
    lines: [
      algebra`\ln${RATIO} \sim ${withNumbers(simplified(formula`${difference} * ${growth}`))} \to ${order > 0 ? '' : '-'}\infty`,
    ],
  });
  const limit = decided([difference]);
  return { order, limit, grounds: [difference, limit] };
}

function growingPart({ terms }: Expansion): Operand {
  const present = terms.filter(({ coefficient }) => evaluate(coefficient) !== 0);
  return simplified(
    plus(...present.map((term) => formula`${term.coefficient} * ${growthOf(term, X)}`)),
  );
}

function stateEnd(work: Work, { end, order }: BoundedTail, which: number): Quantity {
  const top = work.step(`end${which}`, {
    title: `Largest possible loss (${which})`,
    symbol: tex`\omega_${which}`,
    is: end,
  });
  if (evaluate(order) === 0) return top;
  work.algebra(`nearEnd${which}`, {
    title: 'Just below it',
    lines: [algebra`S_${which}(x) \propto ${withNumbers(formula`(${top} - ${X})^${order}`)}`],
    supports: [`end${which}`],
  });
  return top;
}
