/** Where each step's numbers stand. Their formulas are filled in once all have a place. */
import { labelOf, members, sameAxis } from '../../expression/axis';
import { TEXT } from '../../expression/notation';
import { symbolOf } from '../../expression/symbols';
import { List, Matrix } from '../../expression/table';
import { isWrittenOut } from '../../text/digits';
import { plainText } from '../../text/plain-text';
import { algebraTex } from '../../working/algebra-line';
import { outlineOf } from '../../working/outline';
import type { FormulaStep, RoutineStep, Section } from '../../working/step';
import { formulaInSymbols, isFoundNumerically } from '../../working/step-lines';
import { sharedDecimals } from '../../working/tabulate';
import type { Work } from '../../working/work';
import type { ExportOptions } from '../options';
import { LABELS, SYMBOLS, VALUES, type Entry, type Page } from './page';

export type Valued = FormulaStep | RoutineStep;

export interface StepCell {
  readonly step: Valued;
  readonly subscripts: readonly number[];
  readonly entry: Entry;
}

const MOST_SIDE_BY_SIDE = 8;
const LONGEST_ASIDE = 110;

function formatsOf({ table, about }: Valued, digits: number): (value: number) => string {
  const shared = sharedDecimals(table.values.filter(Number.isFinite), digits);
  return (value) => {
    if (about.years) return 'General';
    const decimals = shared ?? sharedDecimals(Float64Array.of(value), digits);
    if (decimals === undefined || !isWrittenOut(value, Infinity)) return '0.0000E+00';
    // A number that is round today may not be once an input is changed.
    if (Math.abs(value) < 1000 && table.axes.length === 0 && decimals < 3) return 'General';
    return decimals > 0 ? `#,##0.${'0'.repeat(decimals)}` : '#,##0';
  };
}

/** The step's formula in symbols, or why it has none. */
function asideFor(step: Valued, digits: number): string {
  if (step.kind === 'routine') {
    const equation = plainText(algebraTex(step.about.equation, digits, Infinity));
    if (step.about.tally) return equation;
    const how = isFoundNumerically(step) ? 'by an optimiser or another routine' : 'by Workings';
    return `Constant: found ${how}. ${equation.length > LONGEST_ASIDE ? '' : equation}`;
  }
  if (isFoundNumerically(step)) return 'Constant: found by numerical integration or a search.';
  const formula = formulaInSymbols(step, TEXT);
  return formula.length > LONGEST_ASIDE ? '' : formula;
}

export function putSteps(
  page: Page,
  work: Work,
  { digits, everything }: ExportOptions,
): StepCell[] {
  const placed: StepCell[] = [];

  function putter(step: Valued) {
    const formatOf = formatsOf(step, digits);
    return (column: number, ...subscripts: number[]) => {
      const value = step.table.read(subscripts);
      if (Number.isNaN(value)) return;
      const projected = step.about.projected?.(subscripts[0] ?? 0, subscripts[1] ?? 0);
      const entry = page.put(column, 'step', value, { format: formatOf(value), projected });
      page.cells.set(step.table.address(subscripts), entry);
      placed.push({ step, subscripts, entry });
    };
  }

  function introduce(step: Valued): void {
    const single = step.table.axes.length === 0;
    page.put(LABELS, 'label', step.about.title);
    page.put(SYMBOLS, 'label', plainText(symbolOf(step.table)));
    if (single) putter(step)(VALUES);
    page.put(VALUES + Number(single), 'aside', asideFor(step, digits));
    page.row++;
  }

  function putLists(steps: readonly Valued[], { axis }: List): void {
    page.gap();
    steps.forEach(introduce);
    page.headings(
      axis.title,
      steps.map(({ about }) => about.column ?? about.title),
    );
    const putters = steps.map(putter);
    for (const i of members(axis)) {
      page.put(SYMBOLS, 'heading', labelOf(axis, i));
      putters.forEach((put, offset) => put(VALUES + offset, i));
      page.row++;
    }
    page.gap();
  }

  function putMatrix(step: Valued, { rows, columns }: Matrix): void {
    page.gap();
    introduce(step);
    const across = members(columns);
    page.headings(
      rows.title,
      across.map((j) => labelOf(columns, j)),
    );
    const put = putter(step);
    for (const i of members(rows)) {
      page.put(SYMBOLS, 'heading', labelOf(rows, i));
      across.forEach((j, offset) => put(VALUES + offset, i, j));
      page.row++;
    }
    page.gap();
  }

  function putSection({ title, entries }: Section): void {
    const steps = entries.flatMap((entry) =>
      'table' in entry && !entry.isRepeat && entry.table.filledCount() > 0 ? [entry] : [],
    );
    if (steps.length > 0) page.section(title);
    for (const run of sideBySide(steps)) {
      const [step] = run;
      if (step.table instanceof List) putLists(run, step.table);
      else if (step.table instanceof Matrix) putMatrix(step, step.table);
      else introduce(step);
    }
  }

  // The rest stays on the sheet, since a later part may take one of its results.
  const { sections, more } = outlineOf(work, everything);
  sections.forEach(putSection);
  if (more.some(({ entries }) => entries.some((entry) => 'table' in entry && !entry.isRepeat)))
    page.fold('More: open the rows below for what else the method works out', () =>
      more.forEach(putSection),
    );
  return placed;
}

/** Lists that follow each other along one axis go together; any other step goes alone. */
function sideBySide(steps: readonly Valued[]): [Valued, ...Valued[]][] {
  const runs: [Valued, ...Valued[]][] = [];
  for (const step of steps) {
    const open = runs.at(-1);
    const first = open?.[0].table;
    const next = step.table;
    const joins = first instanceof List && next instanceof List && sameAxis(first.axis, next.axis);
    if (open && joins && open.length < MOST_SIDE_BY_SIDE) open.push(step);
    else runs.push([step]);
  }
  return runs;
}
