/** Sections of steps as blocks that a page can draw. */
import { sameAxis, type Axis } from '../expression/axis';
import { List, Matrix } from '../expression/table';
import { newLegend } from './legend';
import type { Display } from './line';
import { toSpans, type Sentence } from './prose';
import type { Entry, Exception, FormulaStep, RoutineStep, Section, Step } from './step';
import { isFoundNumerically, lineOf, linesOf } from './step-lines';
import { tabulateLists, tabulateMatrix } from './tabulate';
import type { Block, LineView, SectionView, StepView, Tabulated } from './view';

/** More columns than this would not fit beside each other on a laptop. */
const MOST_COLUMNS = 5;

type Valued = FormulaStep | RoutineStep;

/** One writer serves a whole solution, so that each symbol is explained once. */
export class SectionWriter {
  private readonly legend = newLegend();

  /** With `only`, the other blocks are given without their contents. */
  constructor(
    private readonly display: Display,
    private readonly omitted: readonly string[] = [],
    private readonly only?: readonly string[],
  ) {}

  write(sections: readonly Section[]): SectionView[] {
    const marked = (block: Block): Block =>
      this.omitted.includes(block.id) ? { ...block, omitted: true } : block;
    return sections
      .map((section) => ({ title: section.title, blocks: this.blocksOf(section).map(marked) }))
      .filter((section) => section.blocks.length > 0);
  }

  private wants(id: string): boolean {
    return this.only?.includes(id) ?? true;
  }

  /** Each step in turn. Lists that follow each other along one axis share a table after the last. */
  private blocksOf({ title, entries }: Section): Block[] {
    const { digits } = this.display;
    const blocks: Block[] = [];
    let lists: [Valued, List][] = [];
    const closeTable = () => {
      const list = lists[0]?.[1];
      if (list)
        blocks.push(
          this.table(
            lists.map(([each]) => each),
            list.axis,
            () => tabulateLists(lists, list.axis, digits),
          ),
        );
      lists = [];
    };

    let notes = 0;
    for (const entry of entries) {
      const table = 'table' in entry ? entry.table : undefined;
      if (table?.values.every(Number.isNaN)) continue;
      const open = lists[0]?.[1].axis;
      const joins = open && table instanceof List && sameAxis(open, table.axis);
      if (!joins || lists.length === MOST_COLUMNS) closeTable();

      if (entry.kind === 'note') {
        const id = `note:${blocks.at(-1)?.id ?? title}:${notes++}`;
        blocks.push({ kind: 'note', id, text: toSpans(entry.text, digits) });
      } else if (entry.kind === 'exception') {
        blocks.push(...this.exception(entry, entries));
      } else {
        if (entry.kind === 'algebra' || !entry.isBare) blocks.push(this.step(entry));
        if (entry.kind === 'algebra' || isWrittenInFull(entry)) continue;
        if (table instanceof List) lists.push([entry, table]);
        if (table instanceof Matrix)
          blocks.push(this.table([entry], table.rows, () => tabulateMatrix(entry, table, digits)));
      }
    }
    closeTable();
    return blocks;
  }

  private step(step: Step): StepView {
    const legend = this.omitted.includes(step.id) ? undefined : this.legend(step);
    return presentStep(step, this.display, this.wants(step.id), legend);
  }

  private table(steps: readonly Valued[], rows: Axis, tabulate: () => Tabulated): Block {
    const shown = steps[0]?.shown;
    const id = `${steps[0]?.id}:${steps[0]?.isRepeat ? 'whole' : 'table'}`;
    const rowCount = Math.min(rows.count, shown?.length ?? Infinity);
    const omitted = steps.every((step) => this.omitted.includes(step.id)) || undefined;
    return {
      kind: 'table',
      id,
      rowCount,
      omitted,
      contents: this.wants(id) ? tabulate() : undefined,
    };
  }

  /** Nothing, if it is the very cell that its step has written out. */
  private exception({ step, subscripts }: Exception, entries: readonly Entry[]): LineView[] {
    const own = entries.find((entry) => 'table' in entry && entry.id === step.id);
    if (own?.kind === 'formula' && own.about.worked?.join() === subscripts.join()) return [];
    const id = step.table.address(subscripts);
    const line = this.wants(id) ? lineOf(step, subscripts, this.display) : undefined;
    return [{ kind: 'line', id, contents: line && [line] }];
  }
}

/** Its only cell stands in its line, so it needs no table. */
function isWrittenInFull({ kind, table, about, shown }: Valued): boolean {
  const cells = shown?.length ?? table.values.length;
  return cells === 1 && (kind === 'formula' || about.worked !== undefined);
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
    contents:
      wanted || (step.kind === 'algebra' && step.lines.length === 0)
        ? linesOf(step, display)
        : undefined,
  };
}
