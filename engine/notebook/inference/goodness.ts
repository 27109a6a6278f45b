/** The Kolmogorov-Smirnov, Anderson-Darling and chi-square statistics, as Loss Models sets them out. */
import { plainText } from '../../text/plain-text';
import { formula, sum, toExpression, type Axis, type Expression } from '../../working';
import { ONE, productOf, totalOf, ZERO } from '../model/arithmetic';
import { keyOf } from '../model/keys';
import { eventTex, texOf } from '../model/labels';
import type { Observation, Seen } from '../model/sample';
import { lettersBehind, valueOf } from '../model/variable';
import { column } from '../planner/plan';
import type { Planner } from '../planner/planner';
import { Regions } from '../planner/regions';
import { decline } from '../planner/trail';
import { eventOf, isSmooth, overPoints } from './contribution';
import { runsOf } from './likelihood';

const MOST_WRITTEN = 500;

const keyOfSeen = ({ value, lower, upper }: Seen = {}): string =>
  [value, lower?.at, upper?.at].map((part) => part && keyOf(part)).join() +
  `${lower?.isIncluded}${upper?.isIncluded}`;

/** The event that all the data were seen under. */
function commonTruncation(
  subject: Expression,
  observations: readonly Observation[],
): Expression | undefined {
  const [{ truncation } = {} as Observation] = observations;
  if (
    observations.some(
      (each) =>
        each.truncation !== truncation && keyOfSeen(each.truncation) !== keyOfSeen(truncation),
    )
  )
    decline('this test needs every observation to be truncated at the same point');
  return truncation && eventOf(subject, truncation);
}

const sizeOf = (observations: readonly { count: Expression }[]): number =>
  observations.reduce((total, { count }) => total + valueOf(count), 0);

/** The empirical and the fitted distribution functions, at each value in order. */
export function comparisonOf(
  planner: Planner,
  subject: Expression,
  observations: readonly Observation[],
) {
  for (const letter of lettersBehind(subject)) planner.pin(letter);
  const given = commonTruncation(subject, observations);
  const [exact, censored] = [
    observations.filter(({ value }) => value),
    observations.filter(({ value }) => !value),
  ];
  const rows = runsOf(exact)[0]?.rows ?? [];
  const [first, last, limit] = [rows[0], rows.at(-1), censored[0]?.lower?.at];
  const isAtLimit = ({ lower, upper }: Seen) =>
    lower &&
    limit &&
    !upper &&
    valueOf(lower.at) === valueOf(limit) &&
    valueOf(limit) >= valueOf(last?.at ?? 0);
  if (!first || !last || !censored.every(isAtLimit))
    decline('this test needs individual values, with any censoring at one limit above them');

  const n = sizeOf(observations);
  const axis: Axis = { title: 'Value', letter: 'j', first: 1, count: rows.length };
  const isLong = rows.length > MOST_WRITTEN;
  const tabled = (
    stem: string,
    symbol: string,
    title: string,
    cells: () => readonly Expression[],
    values: () => Float64Array,
  ) =>
    column(
      {
        stem,
        symbol,
        title,
        ...(isLong && {
          solved: symbol.replace('#', 'j'),
          isByHand: true,
          from: [first.at, subject],
        }),
      },
      axis,
      isLong ? values() : cells(),
    );
  const points = tabled(
    'given-ordered',
    'x_{#}',
    'The values, in order',
    () => rows.map(({ at }) => at),
    () => Float64Array.from(rows, ({ at }) => valueOf(at)),
  );
  let running = 0;
  const reached = rows.map(({ count }) => (running += valueOf(count)));
  const empirical = tabled(
    'empirical',
    'F_{n,#}',
    'Empirical distribution function',
    () => reached.map((each) => formula`${each} / ${n}`),
    () => Float64Array.from(reached, (each) => each / n),
  );
  function fittedBy(sign: '<' | '≤', symbol: string, title: string) {
    const chance = (x: Expression) => planner.chance(subject, sign, x, given);
    const cells = () => {
      const at = isSmooth(subject)
        ? planner.attempt(
            () => overPoints(planner, [first?.at ?? ZERO, last?.at ?? ZERO], chance).at,
          )
        : undefined;
      return rows.map((_, j) => (at ?? chance)(points.quantity(j + 1)));
    };
    return tabled('fitted', symbol, title, cells, () =>
      points.values.map(new Regions(planner, [{ symbol: 'x' }], ([x = ZERO]) => [chance(x)]).curve),
    );
  }
  const fitted = fittedBy('≤', 'F^*_{#}', 'Fitted distribution function');
  const before = isSmooth(subject)
    ? fitted
    : fittedBy('<', 'F^{*-}_{#}', 'The same, just before the value');
  return {
    n,
    axis,
    points,
    empirical,
    fitted,
    before,
    atLimit: limit && planner.chance(subject, '≤', limit, given),
  };
}

export function kolmogorovSmirnov(
  planner: Planner,
  subject: Expression,
  observations: readonly Observation[],
): Expression {
  const { axis, empirical, fitted, before, atLimit } = comparisonOf(planner, subject, observations);
  const gapAt = (j: number) =>
    formula`max(abs(${empirical.quantity(j)} - ${fitted.quantity(j)}), abs(${j > 1 ? empirical.quantity(j - 1) : 0} - ${before.quantity(j)}))`;
  const sizes = fitted.values.map((value, at) =>
    Math.max(
      Math.abs((empirical.values[at] ?? 0) - value),
      Math.abs((empirical.values[at - 1] ?? 0) - (before.values[at] ?? 0)),
    ),
  );
  const worst = 1 + sizes.reduce((best, size, at) => (size > (sizes[best] ?? 0) ? at : best), 0);
  const about = {
    stem: 'gaps',
    symbol: 'D_{#}',
    title: 'The larger gap, just before or at each value',
  };
  const gaps =
    axis.count <= MOST_WRITTEN
      ? column(
          about,
          axis,
          Array.from(sizes, (_, at) => gapAt(at + 1)),
        )
      : undefined;
  const largest = gaps?.quantity(worst) ?? gapAt(worst);
  const is = atLimit
    ? formula`max(${largest}, abs(${atLimit} - ${empirical.quantity(axis.count)}))`
    : largest;
  const from = gaps && Array.from(sizes, (_, at) => gaps.quantity(at + 1));
  return planner.step('ks', 'D', {
    title: 'Kolmogorov-Smirnov statistic',
    why: 'It is the largest gap between the two functions.',
    from,
    is,
  });
}

export function andersonDarling(
  planner: Planner,
  subject: Expression,
  observations: readonly Observation[],
): Expression {
  const { n, axis, empirical, fitted, before, atLimit } = comparisonOf(
    planner,
    subject,
    observations,
  );
  if (before.values.some((value, at) => Math.abs(value - (fitted.values[at] ?? NaN)) > 1e-12))
    decline(
      'this test needs a continuous distribution. Enter a value at a limit as censored, such as > 500',
    );
  const k = axis.count;
  const inner = (term: (here: Expression, next: Expression, share: Expression) => Expression) =>
    k > 1
      ? sum(['j', { from: 1, to: k - 1 }], (j) =>
          term(fitted.at(j), fitted.at(j.plus(1)), empirical.at(j)),
        )
      : ZERO;
  const upper = (here: Expression, next: Expression, share: Expression) =>
    formula`(1 - ${share})^2 * (ln(1 - ${here}) - ln(1 - ${next}))`;
  const lower = (here: Expression, next: Expression, share: Expression) =>
    formula`${share}^2 * (ln(${next}) - ln(${here}))`;
  const last = [fitted.quantity(k), atLimit ?? ONE, empirical.quantity(k)] as const;
  const above = planner.step('ad', 'G', {
    title: 'The sum over the survival function',
    is: totalOf([
      formula`-ln(1 - ${fitted.quantity(1)})`,
      inner(upper),
      atLimit ? upper(...last) : 0,
    ]),
  });
  const below = planner.step('ad', 'H', {
    title: 'The sum over the distribution function',
    is: totalOf([inner(lower), lower(...last)]),
  });
  return planner.step('ad', 'A^2', {
    title: 'Anderson-Darling statistic',
    is: formula`${n} * (${above} + ${below} - ${atLimit ?? 1})`,
  });
}

function spanOf({ value, lower, upper }: Seen): [low: number, high: number] {
  const inside = (at: Expression, isIncluded: boolean, way: number) =>
    valueOf(at) + (isIncluded ? 0 : way * 1e-12 * (1 + Math.abs(valueOf(at))));
  if (value) return [valueOf(value), valueOf(value)];
  return [
    lower ? inside(lower.at, lower.isIncluded, 1) : -Infinity,
    upper ? inside(upper.at, upper.isIncluded, -1) : Infinity,
  ];
}

/** With the share of the probability that its cells hold. */
export function chiSquare(
  planner: Planner,
  subject: Expression,
  observations: readonly Observation[],
  chosen?: readonly Seen[],
) {
  for (const letter of lettersBehind(subject)) planner.pin(letter);
  const given = commonTruncation(subject, observations);
  const cells = chosen ?? [
    ...new Map(observations.map((each) => [keyOfSeen(each), each])).values(),
  ];
  if (cells.length > MOST_WRITTEN)
    decline('it would have more than 500 cells. Give the cells after the variable');
  const [spans, members] = [cells.map(spanOf), cells.map((): Expression[] => [])];
  if (
    spans.some(([low, high], at) =>
      spans.slice(0, at).some(([from, to]) => low <= to && from <= high),
    )
  )
    decline('two of its cells overlap');
  for (const observation of observations) {
    const [low, high] = spanOf(observation);
    const home = members[spans.findIndex(([from, to]) => from <= low && high <= to)];
    if (!home)
      decline(
        `no one cell holds the observation ${plainText(eventTex(eventOf(subject, observation)))}`,
      );
    home.push(observation.count);
  }
  const labels = cells.map((cell) =>
    plainText(cell.value ? texOf(cell.value) : eventTex(eventOf(subject, cell))),
  );
  const axis: Axis = { title: 'Cell', letter: 'j', first: 1, count: cells.length, labels };
  const n = toExpression(sizeOf(observations));
  const chances = cells.map((cell) => planner.mean(eventOf(subject, cell), given));
  if (chances.some((chance) => valueOf(chance) === 0))
    decline('a cell has probability 0. For a continuous variable, give ranges as the cells');
  const observed = column(
    { stem: 'given-observed', symbol: 'O_{#}', title: 'Observed', from: chances },
    axis,
    members.map(totalOf),
  );
  const expected = column(
    { stem: 'expected', symbol: 'E_{#}', title: 'Expected' },
    axis,
    chances.map((chance) => productOf(n, chance)),
  );
  const is = sum(
    axis,
    (j) => formula`(${observed.at(j)} - ${expected.at(j)})^2 / ${expected.at(j)}`,
  );
  return {
    statistic: planner.step('chisq', '\\chi^2', { title: 'Chi-square statistic', is }),
    covered: valueOf(totalOf(chances)),
  };
}
