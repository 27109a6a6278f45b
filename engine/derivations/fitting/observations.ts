/** Claims as they were observed: exact, censored, truncated or grouped. */
import { group, list, number, records, type Values } from '../../inputs';
import { formatNumber, last, members, refuse, sum, tex } from '../../working';
import type { Axis, List, Quantity, Work } from '../../working';
import { CLAIM_AMOUNT, CLAIMS, orderStatistics, sampleField } from '../common/sample';

const MOST_GROUPS = 500;

export const observationFields = {
  sample: sampleField('Losses from the ground up, in any order.').optional(),
  groups: group(
    { label: 'Grouped', hint: 'One more boundary than counts. The last may be Infinity.' },
    {
      boundaries: list(
        { title: 'Boundary', letter: 'j', first: 0 },
        { label: 'Boundaries', symbol: 'c_{#}', atLeast: 0, mayBeInfinite: true },
      ),
      counts: list(
        { title: 'Group', letter: 'j', first: 1 },
        { label: 'Counts', meaning: 'claims in group $j$', symbol: 'n_{#}', atLeast: 0 },
      ),
    },
  ).optional(),
  claims: records(
    CLAIMS,
    {
      label: 'With policy terms',
      hint: 'All from the ground up. A loss at its limit is censored.',
    },
    {
      loss: { label: 'Loss', symbol: 'x_{#}', ...CLAIM_AMOUNT },
      deductible: { label: 'Deductible', symbol: 'd_{#}', atLeast: 0, blanks: true },
      limit: { label: 'Limit', symbol: 'u_{#}', above: 0, blanks: true, mayBeInfinite: true },
    },
  ).optional(),
  censored: list(CLAIMS, {
    label: 'Censored claims',
    symbol: 'u_{#}',
    above: 0,
    hint: 'Losses known only to exceed these amounts, such as a policy limit.',
  }).optional(),
  truncation: number({
    label: 'Deductible',
    symbol: 'd',
    atLeast: 0,
    hint: 'Losses below it were never reported.',
  }).optional(),
};

export interface Groups {
  readonly axis: Axis;
  readonly boundaries: List;
  readonly counts: List;
}

export interface Observations {
  /** The input that holds the claims. */
  readonly input: string;
  /** What they are called in charts, if not claims. */
  readonly called?: { readonly one: string; readonly several: string };
  /** All the claims, censored ones included. */
  readonly n: Quantity;
  /** Claims known exactly, in ascending order, and as they were entered. */
  readonly exact?: List;
  readonly entered?: List;
  readonly censored?: List;
  readonly groups?: Groups;
  /** One deductible for all; or each claim's own, with the claims that have one. */
  readonly truncation?: Quantity;
  readonly deductibles?: { readonly values: List; readonly claims: readonly number[] };
}

export const isComplete = ({ exact, censored, truncation, deductibles }: Observations): boolean =>
  exact !== undefined && !censored && !truncation && !deductibles;

/** Everything that a numerical fit reads. */
/** For a sum, which needs no sorting, where the claims that were entered are all exact. */
export const unsorted = (data: Observations): Observations =>
  data.entered?.axis.count === data.exact?.axis.count ? { ...data, exact: data.entered } : data;

export const sourcesOf = ({
  exact,
  entered,
  censored,
  truncation,
  deductibles,
  groups,
}: Observations) => [
  entered ?? exact,
  censored,
  truncation,
  deductibles?.values,
  groups?.counts,
  groups?.boundaries,
];

const COUNT = { title: 'Number of claims', symbol: 'n' };

export function observe(work: Work, given: Values<typeof observationFields>): Observations {
  const { sample, groups, claims, censored } = given;
  const truncation = given.truncation?.value ? given.truncation : undefined;
  if (censored && !sample) {
    refuse(
      'censored',
      'Censored claims go with a plain list of claims. Here, give them as the last group or by a limit.',
    );
  }
  if (claims) {
    if (truncation)
      refuse('truncation', 'Each claim has its own deductible here. Remove this one.');
    return withTerms(work, claims);
  }
  if (groups) return grouped(work, groups, truncation);
  if (!sample) refuse('sample', 'Fill in the claims.');

  for (const amounts of [sample, censored]) {
    if (amounts && truncation) requireAbove(amounts, () => truncation.value);
  }
  return { ...observeSample(work, sample, censored), truncation };
}

export function observeSample(work: Work, sample: List, censored?: List) {
  const n = work.step('n', { ...COUNT, is: sample.axis.count + (censored?.axis.count ?? 0) });
  return { input: 'sample', n, exact: orderStatistics(work, sample), entered: sample, censored };
}

function requireAbove(amounts: List, deductibleOf: (j: number) => number): void {
  const slot = amounts.values.findIndex((amount, at) => amount < deductibleOf(at + 1));
  if (slot < 0) return;
  const [amount, deductible] = [amounts.value(slot + 1), deductibleOf(slot + 1)].map((each) =>
    formatNumber(each),
  );
  refuse(
    amounts.path([slot + 1]),
    `${amounts.identity.title} (${amounts.place([slot + 1])}) is ${amount}, below the deductible of ` +
      `${deductible}. Enter losses from the ground up: the payment plus the deductible.`,
  );
}

function withTerms(
  work: Work,
  { loss, deductible, limit }: Record<'loss' | 'deductible' | 'limit', List>,
): Observations {
  requireAbove(loss, (j) => deductible.value(j));
  requireAbove(limit, (j) => deductible.value(j));
  const reachesLimit = (at: number) => (loss.values[at] ?? 0) >= (limit.values[at] ?? NaN);
  const below = loss.values.filter((_, at) => !reachesLimit(at));
  const limits = limit.values.filter((_, at) => reachesLimit(at));
  if (below.length === 0) {
    refuse(
      'claims',
      'Every loss reached its limit, so the likelihood has no maximum. At least one must be known exactly.',
    );
  }

  const n = work.step('n', { ...COUNT, is: loss.axis.count });
  const exact = orderStatistics(work, loss, below);
  const censored =
    limits.length === 0
      ? undefined
      : work.foundList(
          'limitsReached',
          { title: 'Censored claim', letter: 'j', first: 1, count: limits.length },
          {
            title: 'Limits that were reached',
            column: 'Limit',
            symbol: 'u_{#}',
            why: 'These losses are censored: all we know is that they exceed their limits.',
            equation: tex`X > u_j`,
            from: [loss, limit],
            numerical: false,
            is: limits,
          },
        );
  const observed = { input: 'claims', n, exact, entered: loss, censored };
  const truncated = members(deductible.axis).filter((j) => deductible.value(j) > 0);
  if (truncated.length === 0) return observed;
  const shared = deductible.values.every((value) => value === deductible.value(1));
  return shared
    ? { ...observed, truncation: deductible.quantity(1) }
    : { ...observed, deductibles: { values: deductible, claims: truncated } };
}

function grouped(
  work: Work,
  { boundaries, counts }: Omit<Groups, 'axis'>,
  truncation?: Quantity,
): Observations {
  const size = counts.axis.count;
  if (size > MOST_GROUPS)
    refuse(counts.path(), `There are ${size} groups. The limit is ${MOST_GROUPS}.`);
  if (boundaries.axis.count !== size + 1) {
    refuse(
      boundaries.path(),
      `${size} groups need ${size + 1} boundaries, not ${boundaries.axis.count}.`,
    );
  }
  const disordered = members(counts.axis).find(
    (j) => boundaries.value(j) <= boundaries.value(j - 1),
  );
  if (disordered !== undefined) {
    refuse(boundaries.path([disordered]), 'Each boundary must be larger than the one before it.');
  }
  if (counts.values.every((count) => count === 0)) refuse(counts.path(), 'Every group is empty.');
  const start = truncation?.value ?? 0;
  if (boundaries.value(0) < start)
    refuse(boundaries.path([0]), 'The groups cannot start below the deductible.');
  if (boundaries.value(0) > start || Number.isFinite(boundaries.value(last(boundaries.axis)))) {
    work.warn(
      'The groups do not cover every possible loss. The fit takes it that no claim fell outside ' +
        'them; if such claims could not be seen, give the deductible.',
      boundaries.path(),
    );
  }
  const edge = (j: number) => formatNumber(boundaries.value(j));
  const axis = {
    ...counts.axis,
    labels: members(counts.axis).map((j) => `${edge(j - 1)}–${edge(j)}`),
  };
  const n = work.step('n', { ...COUNT, is: sum(axis, (j) => counts.at(j)) });
  return { input: 'groups', n, groups: { axis, boundaries, counts }, truncation };
}
