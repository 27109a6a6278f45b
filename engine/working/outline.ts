/** A working in two parts: the route to what was asked, and the rest. */
import { symbolOf } from '../expression/symbols';
import { isQuantity, isWithin } from './finding';
import { findingsIn, joined, sentencesOf, toSpans, type Prose, type Sentence } from './prose';
import { Route } from './route';
import type { Entry, FormulaStep, RoutineStep, Section } from './step';
import { cellWorthShowing } from './step-lines';
import type { Work } from './work';

type Valued = FormulaStep | RoutineStep;

export interface Outline {
  readonly route: Route;
  readonly sections: readonly Section[];
  readonly more: readonly Section[];
  /** What the answer means, as far as the route shows it. */
  readonly conclusion: Prose;
  /** The rest of what the method has to say. */
  readonly remarks: Prose;
}

const outlines = new WeakMap<Work, Outline>();

/** With `everything`, the whole working is shown in its own order. */
export function outlineOf(work: Work, everything = false): Outline {
  const outline = outlines.get(work) ?? split(work);
  outlines.set(work, outline);
  if (!everything) return outline;
  const { route } = outline;
  const whole = (entry: Entry): Entry =>
    'table' in entry ? workedAt(entry, cellToShow(work, entry, route.slotsOf(entry))) : entry;
  const sections = work.sections.map(({ title, entries }) => ({
    title,
    entries: entries.map(whole),
  }));
  return { route, sections, more: [], conclusion: work.conclusion, remarks: '' };
}

function split(work: Work): Outline {
  const route = new Route(work, work.asked.values());
  const on = route.entries();
  const shown = new Map([...on].map((entry) => [entry, focused(work, route, entry)]));
  const sectionsOf = (take: (entry: Entry) => Entry | undefined) =>
    work.sections
      .map(({ title, entries }) => ({
        title,
        entries: entries.flatMap((entry) => take(entry) ?? []),
      }))
      .filter(({ entries }) => entries.length > 0);

  function rest(entry: Entry): Entry | undefined {
    const part = shown.get(entry);
    if (!part) return entry;
    return 'table' in entry && 'table' in part && part.shown
      ? { ...entry, isBare: true, isRepeat: true }
      : undefined;
  }
  return {
    route,
    sections: sectionsOf((entry) => shown.get(entry)),
    more: sectionsOf(rest),
    ...concluded(work, route),
  };
}

const workedAt = <Each extends Valued>(step: Each, worked: readonly number[] | undefined): Each =>
  worked ? { ...step, about: { ...step.about, worked } } : step;

/** A step with only the cells that are used, and with one of those written out. */
function focused(work: Work, route: Route, entry: Entry): Entry {
  if (entry.kind === 'algebra' && !route.isSupported([entry.id]))
    return { ...entry, lines: entry.lines.slice(0, entry.gist) };
  if (!('table' in entry)) return entry;
  const slots = route.slotsOf(entry);
  const isPartial = slots !== undefined && slots.length < entry.table.filledCount();
  const step = route.isGiven(entry) ? asGiven(entry) : entry;
  const worked = cellToShow(work, step, slots);
  const isBare =
    step.kind === 'formula' &&
    worked !== undefined &&
    !step.about.why &&
    saysNothing(step, worked, slots?.length ?? 0);
  return workedAt({ ...step, shown: isPartial ? slots : undefined, isBare }, worked);
}

/** Whether its line would only repeat its table, or say g₀ = g₀. */
function saysNothing(
  { table, expressionAt }: FormulaStep,
  cell: readonly number[],
  cells: number,
): boolean {
  const node = expressionAt(cell);
  if (cells > 1)
    return (
      node?.kind === 'literal' ||
      (node?.kind === 'reference' && node.table.identity.origin === 'step')
    );
  const plain = (symbol: string) => symbol.replace(/[{}]/g, '');
  return (
    node?.kind === 'reference' &&
    plain(symbolOf(node.table, node.subscripts.map(Number))) === plain(symbolOf(table, cell))
  );
}

function asGiven({ id, table, about: { title, symbol, column, years } }: Valued): FormulaStep {
  return {
    kind: 'formula',
    id,
    table,
    about: { title, symbol, column, years, why: 'The question gives this.' },
    expressionAt: (subscripts) => ({ kind: 'literal', value: table.read(subscripts) }),
  };
}

/** The cell that was asked for; failing that, the step's own choice, if it is used. */
function cellToShow(work: Work, step: Valued, slots: readonly number[] | undefined) {
  const { table, about } = step;
  const [first, second] = slots ?? [];
  if (!slots || first === undefined || table.axes.length === 0) return undefined;
  if (step.kind === 'routine') return second === undefined ? table.subscriptsAt(first) : undefined;
  const asked = [...work.asked.values()]
    .filter(isQuantity)
    .filter((cell) => cell.table === table)
    .map(({ subscripts }) => table.slot(subscripts.map(Number)));
  const among = asked.length > 0 ? asked : slots.toSorted((a, b) => a - b);
  const own = about.worked && among.includes(table.slot(about.worked));
  return own ? about.worked : cellWorthShowing(step, among);
}

const REFERS_BACK = /^(Its?|That|This|The rest|With|Without|Before)\b/;

function refersBack(sentence: Sentence): boolean {
  const [start] = toSpans(sentence, 1);
  return start !== undefined && 'text' in start && REFERS_BACK.test(start.text);
}

/** Keeps the caveats that bear on the route. A further figure would be more than was asked. */
function concluded(work: Work, route: Route): Pick<Outline, 'conclusion' | 'remarks'> {
  const asked = [...work.asked.values()];
  const kept: Sentence[] = [];
  const others: Sentence[] = [];
  let last = { isOn: true, isShown: true };
  for (const sentence of sentencesOf(work.conclusion)) {
    const findings = findingsIn(sentence);
    const follows = refersBack(sentence) ? last.isShown : last.isOn || findings.length > 0;
    const isOn = follows && findings.every((each) => route.reaches(each));
    const repeats = findings.some((each) => asked.some((whole) => isWithin(each, whole)));
    last = { isOn, isShown: isOn && findings.length === 0 };
    if (last.isShown) kept.push(sentence);
    else if (!repeats) others.push(sentence);
  }
  return { conclusion: joined(...kept), remarks: joined(...others) };
}
