import { sameAxis, type Axis } from '../expression/axis';
import { List, Matrix } from '../expression/table';
import { newLegend, type Legend } from './legend';
import type { Display } from './line';
import { toSpans, type Sentence } from './prose';
import type { FormulaStep, RoutineStep, Section, Step } from './step';
import { isFoundNumerically, lineOf, linesOf } from './step-lines';
import { tabulateLists, tabulateMatrix } from './tabulate';
import type { Block, SectionView, Solution, StepView, TableView } from './view';
import type { Work } from './work';

/** More columns than this would not fit beside each other on a laptop. */
const MOST_COLUMNS = 5;

/** Writing out the working takes longer than solving it, so an edit asks first for what is in view. */
export interface InView {
  readonly blocks: readonly string[];
  readonly charts: boolean;
}

export function present(work: Work, display: Display, only?: InView): Solution {
  return {
    partial: only !== undefined,
    answer: toSpans(work.answer, display.digits),
    conclusion: toSpans(work.conclusion, display.digits),
    sections: presentSections(work, display, only?.blocks),
    warnings: work.warnings,
    charts: only?.charts === false ? undefined : work.charts.flatMap((draw) => draw() ?? []),
    implied: Object.fromEntries([...work.implied].map(([input, rows]) => [input, rows()])),
    handovers: work.handovers,
    digits: display.digits,
  };
}

export function presentSections(
  work: Work,
  display: Display,
  only?: readonly string[],
): SectionView[] {
  const wanted = (id: string) => only?.includes(id) ?? true;
  const legend = newLegend();
  return work.sections
    .map((section) => ({
      title: section.title,
      blocks: blocksOf(section, display, wanted, legend),
    }))
    .filter((section) => section.blocks.length > 0);
}

/** Each step in turn. Lists that follow each other along one axis share a table after the last. */
function blocksOf(
  { entries }: Section,
  display: Display,
  wanted: (id: string) => boolean,
  legend: Legend,
): Block[] {
  const blocks: Block[] = [];
  let lists: [FormulaStep | RoutineStep, List][] = [];

  function addTable(step: Step, rows: Axis, tabulate: () => TableView['contents']): void {
    const id = `${step.id}:table`;
    blocks.push({
      kind: 'table',
      id,
      rowCount: rows.count,
      contents: wanted(id) ? tabulate() : undefined,
    });
  }

  function closeTable(): void {
    const [step, list] = lists[0] ?? [];
    if (step && list)
      addTable(step, list.axis, () => tabulateLists(lists, list.axis, display.digits));
    lists = [];
  }

  for (const [position, entry] of entries.entries()) {
    const table = 'table' in entry ? entry.table : undefined;
    if (table?.values.every(Number.isNaN)) continue;
    const open = lists[0]?.[1].axis;
    const joins = open && table instanceof List && sameAxis(open, table.axis);
    if (!joins || lists.length === MOST_COLUMNS) closeTable();

    if (entry.kind === 'note') {
      blocks.push({
        kind: 'note',
        id: `note:${position}`,
        text: toSpans(entry.text, display.digits),
      });
    } else if (entry.kind === 'exception') {
      const id = entry.step.table.address(entry.subscripts);
      const line = wanted(id) ? lineOf(entry.step, entry.subscripts, display) : undefined;
      blocks.push({ kind: 'line', id, contents: line && [line] });
    } else {
      blocks.push(presentStep(entry, display, wanted(entry.id), legend(entry)));
      // A formula's only cell has just been written out in full.
      if (entry.kind === 'algebra' || (entry.kind === 'formula' && table?.values.length === 1))
        continue;
      if (table instanceof List) lists.push([entry, table]);
      if (table instanceof Matrix)
        addTable(entry, table.rows, () => tabulateMatrix(entry, table, display.digits));
    }
  }
  closeTable();
  return blocks;
}

function presentStep(step: Step, display: Display, wanted: boolean, legend?: Sentence): StepView {
  const { title, why } = step.about;
  return {
    kind: 'step',
    id: step.id,
    title,
    why: why ? toSpans(why, display.digits) : undefined,
    legend: legend && toSpans(legend, display.digits),
    numerical: isFoundNumerically(step),
    brief:
      !why &&
      step.kind === 'formula' &&
      step.table.axes.length === 0 &&
      step.expressionAt([])?.kind === 'literal',
    contents: wanted ? linesOf(step, display) : undefined,
  };
}
