/** A solved problem as cells: its inputs, and each step as a formula over them. */
import { isNumerical } from '../../expression/expression';
import { symbolOf } from '../../expression/symbols';
import type { Table } from '../../expression/table';
import { givensOf, type Given } from '../../inputs/givens';
import type { MarkScheme } from '../../marking/mark-scheme';
import { SOLVED } from '../../method/results';
import { plainText } from '../../text/plain-text';
import type { ExportOptions } from '../options';
import { formulaOf, overflows, tallyFormula, type Cells } from './formula';
import { putInputs } from './input-cells';
import { LABELS, requireRoomFor, SYMBOLS, VALUES, type Entry, type Page } from './page';
import { rangeText, spotText } from './spots';
import { putSteps, type StepCell } from './step-cells';

/** Excel's own limit. */
const LONGEST_FORMULA = 8192;

/** Returns, for each input, the cell beside it that holds a remark. */
export function putCalculation(
  page: Page,
  scheme: MarkScheme,
  options: ExportOptions,
): Map<Given, Entry> {
  const { problem, work, goal } = scheme;
  const tables = [...work.steps.values()].flatMap((step) => ('table' in step ? [step.table] : []));
  requireRoomFor(tables.reduce((cells, table) => cells + table.filledCount(), 0));

  const { form } = scheme.method.description;
  const remarks = putInputs(page, givensOf(form, problem.inputs));
  const steps = putSteps(page, work, options);

  const [unknown, root] = [`input:${goal?.input}`, `step:${SOLVED}`].map((address) =>
    page.cells.get(address),
  );
  if (unknown && root) Object.assign(unknown, { value: root.value, formula: spotText(root) });

  const cells = cellsOn(page);
  for (const cell of steps) {
    const formula = formulaFor(cell, cells);
    if (formula !== undefined && formula.length <= LONGEST_FORMULA) cell.entry.formula = formula;
    else cell.entry.role = 'constant';
  }
  return remarks;
}

function formulaFor({ step, subscripts, entry }: StepCell, cells: Cells): string | undefined {
  const tally = step.about.tally?.(subscripts[0] ?? 0);
  if (tally || step.kind === 'routine') return tally && tallyFormula(tally, cells);
  const expression = step.expressionAt(subscripts);
  if (!expression || !Number.isFinite(entry.value)) return undefined;
  return isNumerical(expression) || overflows(expression)
    ? undefined
    : formulaOf(expression, cells);
}

/** Finds cells for formulas, and adds at the foot of the page those that are not there yet. */
function cellsOn(page: Page): Cells {
  const others = new Map<string, Entry>();
  let opened = false;

  function openFoot(): void {
    if (!opened) page.section('Further figures that the formulas use');
    opened = true;
  }

  /** Such as a target, or the year of a date. */
  function putOther(table: Table, subscripts: readonly number[], value: number): Entry {
    openFoot();
    const typed = page.cells.get(table.address(subscripts))?.value;
    const name = [table.identity.title, table.place(subscripts)].join(' ').trim();
    page.put(LABELS, 'label', typeof typed === 'string' ? `Year of ${typed}` : name);
    page.put(SYMBOLS, 'label', plainText(symbolOf(table, subscripts)));
    const entry = page.put(VALUES, 'input', value);
    page.row++;
    return entry;
  }

  return {
    spotOf(table, subscripts) {
      const value = table.read(subscripts);
      if (Number.isNaN(value)) return undefined;
      const address = table.address(subscripts);
      const placed = page.cells.get(address);
      if (placed?.value === value) return placed;
      const key = `${address}=${value}`;
      const other = others.get(key) ?? putOther(table, subscripts, value);
      others.set(key, other);
      return other;
    },

    spill(terms) {
      openFoot();
      page.gap();
      page.put(LABELS, 'label', 'The terms of a long sum or product');
      const entries = terms.map(({ formula, value }, at) => {
        page.put(SYMBOLS, 'heading', String(at + 1));
        const entry = page.put(VALUES, 'step', value, { formula });
        page.row++;
        return entry;
      });
      return rangeText(entries[0], entries.at(-1));
    },
  };
}
