/** A problem as something to answer: what is asked, the key steps on the way, and hints for each. */
import { symbolOf } from '../expression/symbols';
import type { Practice } from '../method/question';
import { nameOf, SOLVED, STEP, targetsIn } from '../method/results';
import { DEFAULT_DIGITS } from '../text/digits';
import type { Span } from '../text/span';
import { formatNumber, pathOf, refuse, type Quantity } from '../working';
import type { Display } from '../working/line';
import { toSpans } from '../working/prose';
import { isFoundNumerically, lineOf, linesOf } from '../working/step-lines';
import type { Line } from '../working/view';
import { ancestorsOf, type Ancestor } from './ancestry';
import type { MarkScheme, Verdict } from './mark-scheme';
import { needsRoot } from './marking';

export interface Hint {
  readonly title: string;
  readonly text?: readonly Span[];
  readonly line?: Line;
}

export interface Part {
  /** What its response is called. */
  readonly name: string;
  readonly label: string;
  /** The heading that it stands under in the working. */
  readonly heading?: string;
  readonly symbol?: string;
  /** Where the answer is a choice. */
  readonly options?: readonly string[];
  /** In order: the idea, the formula, the formula with numbers, the value. */
  readonly hints: readonly Hint[];
}

export interface Parts {
  readonly steps: readonly Part[];
  readonly answers: readonly Part[];
}

const MOST_KEY_STEPS = 5;

const labelOf = (cell: Quantity): string =>
  cell.table.values.length > 1 ? nameOf(cell) : cell.table.identity.title;

/** What the problem asks for; failing that, its unknown, or the numbers that its answer states. */
function askedIn(scheme: MarkScheme): readonly string[] {
  const { ask, solveFor } = scheme.problem;
  const known = ask?.filter((name) => scheme.find(name) !== undefined) ?? [];
  if (known.length > 0) return known;
  if (solveFor) return [SOLVED];
  const targets = targetsIn(scheme.results);
  const stated = toSpans(scheme.work.answer, DEFAULT_DIGITS).flatMap((span) =>
    'address' in span ? targets.filter(({ address }) => address === span.address).slice(0, 1) : [],
  );
  return [...new Set((stated.length > 0 ? stated : targets.slice(0, 1)).map(({ path }) => path))];
}

export interface Asked extends Pick<Part, 'name' | 'label' | 'symbol' | 'options'> {
  readonly wanted: Quantity | Verdict;
}

export function answersOf(scheme: MarkScheme): Asked[] {
  const { choices } = scheme.method.practice;
  return askedIn(scheme).map((name) => {
    const wanted = scheme.find(name) ?? refuse('ask', `There is no result called “${name}”.`);
    if (typeof wanted === 'object') return { name, wanted, ...namesOf(scheme, wanted) };
    const { label = name, options } = choices?.[name] ?? {};
    return { name, wanted, label, options: typeof wanted === 'boolean' ? YES_OR_NO : options };
  });
}

const namesOf = (scheme: MarkScheme, cell: Quantity) => ({
  label: scheme.isRoot(cell) ? 'The unknown' : labelOf(cell),
  symbol: symbolOf(cell.table, cell.subscripts.map(Number)),
});

export function partsOf(scheme: MarkScheme, display: Display): Parts {
  const asked = answersOf(scheme);
  const cells = asked.flatMap(({ wanted }) => (typeof wanted === 'object' ? [wanted] : []));
  const keys = keyCells(scheme, cells);
  const route = keys.length > 0 ? ` On the way, find: ${keys.map(labelOf).join('; ')}.` : '';
  const idea = [...toSpans(scheme.method.practice.idea, display.digits), { text: route }];
  return {
    steps: keys.map((cell) => numberPart(scheme, STEP + pathOf(cell), cell, display)),
    answers: asked.map(({ wanted, ...named }) =>
      typeof wanted === 'object'
        ? numberPart(scheme, named.name, wanted, display, idea)
        : { ...named, hints: verdictHints(wanted, scheme.method.practice) },
    ),
  };
}

/** One cell of each step that takes real arithmetic. Those with known mistakes are kept first. */
function keyCells(scheme: MarkScheme, answers: readonly Quantity[]): Quantity[] {
  const { work, goal } = scheme;
  const ends = answers.map((cell) => (goal && scheme.isRoot(cell) ? goal.reached : cell));
  const taken = new Set(answers.map(({ value }) => value));
  const candidates = ancestorsOf(work, ends).flatMap((ancestor) => {
    const cell = workedCell(ancestor);
    if (!cell || taken.has(cell.value) || (goal && needsRoot(scheme, cell))) return [];
    taken.add(cell.value);
    return [cell];
  });
  const weight = (cell: Quantity) =>
    2 * Number(work.mistakes.some(({ step }) => step === cell.table.identity.id)) +
    Number(cell.subscripts.length === 0);
  const kept = candidates
    .toReversed()
    .toSorted((a, b) => weight(b) - weight(a))
    .slice(0, MOST_KEY_STEPS);
  return candidates.filter((cell) => kept.includes(cell));
}

const slotOf = ({ table, subscripts }: Quantity): number => table.slot(subscripts.map(Number));

function workedCell({ step, cells }: Ancestor): Quantity | undefined {
  if (step.kind !== 'formula' || isFoundNumerically(step)) return undefined;
  const worth = cells.filter(({ value, subscripts }) => {
    const kind = step.expressionAt(subscripts.map(Number))?.kind;
    return (
      Number.isFinite(value) &&
      ![0, 1].includes(value) &&
      kind !== 'literal' &&
      kind !== 'reference'
    );
  });
  return (
    worth.find(({ subscripts }) => subscripts.map(Number).join() === step.about.worked?.join()) ??
    worth.toSorted((a, b) => slotOf(a) - slotOf(b))[0]
  );
}

function numberPart(
  scheme: MarkScheme,
  name: string,
  cell: Quantity,
  display: Display,
  idea?: readonly Span[],
): Part {
  const why = scheme.work.steps.get(cell.table.identity.id)?.about.why;
  const reason = why ? toSpans(why, display.digits) : [];
  const text = idea && reason.length > 0 ? [...idea, { text: ' ' }, ...reason] : (idea ?? reason);
  return {
    name,
    ...namesOf(scheme, cell),
    heading: scheme.work.sections.find(({ entries }) =>
      entries.some((entry) => 'table' in entry && entry.table === cell.table),
    )?.title,
    hints: [
      ...(text.length > 0 ? [{ title: 'The idea', text }] : []),
      ...formulaHints(scheme, cell, display),
    ],
  };
}

/** A line of working, let out a stage at a time. */
function formulaHints(scheme: MarkScheme, cell: Quantity, display: Display): Hint[] {
  let step = scheme.work.steps.get(cell.table.identity.id);
  let subscripts = cell.subscripts.map(Number);
  const own = step && step.kind !== 'algebra' ? lineOf(step, subscripts, display) : undefined;
  if (!step || !own) return [{ title: 'The value', text: [{ text: formatNumber(cell.value) }] }];
  const value = { title: 'The value', line: { head: own.head, stages: own.stages.slice(-1) } };

  if (step.kind === 'routine') {
    const written = scheme.isRoot(cell) ? scheme.work.steps.get('solveForEquation') : undefined;
    const [equation, expanded] = [step, written].map((each) => each && linesOf(each, display)[0]);
    return [
      { title: 'The equation', line: equation },
      ...(expanded ? [{ title: 'With the numbers', line: expanded }] : []),
      value,
    ];
  }
  // A result that only repeats an earlier cell is hinted by that cell's formula.
  for (
    let copied = step.kind === 'formula' && step.expressionAt(subscripts);
    copied && copied.kind === 'reference';
  ) {
    const source =
      copied.table.identity.origin === 'step' && scheme.work.steps.get(copied.table.identity.id);
    if (!source || source.kind !== 'formula') break;
    [step, subscripts] = [source, copied.subscripts.map(Number)];
    copied = source.expressionAt(subscripts);
  }
  const { head, stages } = (step.kind === 'formula' && lineOf(step, subscripts, display)) || own;
  const symbolic = step.kind === 'formula' && step.about.definition ? 2 : 1;
  const working = stages.slice(0, -1);
  const shown = [
    { title: 'The formula', stages: working.slice(0, symbolic) },
    { title: 'With the numbers', stages: working.slice(symbolic, symbolic + 1) },
  ];
  return [
    ...shown
      .filter((each) => each.stages.length > 0)
      .map((each) => ({ title: each.title, line: { head, stages: each.stages } })),
    value,
  ];
}

const YES_OR_NO = ['Yes', 'No'];

export const verdictText = (verdict: Verdict): string =>
  typeof verdict === 'string' ? verdict : (YES_OR_NO[Number(!verdict)] ?? '');

const verdictHints = (verdict: Verdict, { idea }: Practice): Hint[] => [
  { title: 'The idea', text: toSpans(idea, DEFAULT_DIGITS) },
  { title: 'The answer', text: [{ text: verdictText(verdict) }] },
];
