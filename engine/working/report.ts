/** A solution in the public JSON form that `workings solve --json` prints. */
import { TEX } from '../expression/notation';
import { symbolOf } from '../expression/symbols';
import { Table } from '../expression/table';
import { DEFAULT_DIGITS } from '../text/digits';
import { spansText } from '../text/plain-text';
import { isQuantity, isVerdict, type Finding } from './finding';
import type { Display } from './line';
import { outlineOf } from './outline';
import { toSpans } from './prose';
import type { Step } from './step';
import { isFoundNumerically, linesOf } from './step-lines';
import type { Work } from './work';

/** What a method returns. It cannot hold a bare number: every figure is some step's value. */
export type Result = Finding | string | undefined | readonly Result[] | Results;

export interface Results {
  readonly [name: string]: Result;
}

export type Json = number | string | boolean | null | Json[] | { [name: string]: Json };

export interface StepReport {
  readonly id: string;
  readonly title: string;
  readonly tex: string;
  readonly value?: Json;
  /** Present where the value came from an optimiser, a quadrature or a simulation. */
  readonly numerical?: true;
  /** Present where the answer does not depend on it. */
  readonly aside?: true;
}

export interface Report {
  readonly results: Readonly<Record<string, Json>>;
  readonly answer: string;
  readonly steps: readonly StepReport[];
  readonly warnings: readonly string[];
}

export function report(work: Work, results: Results, digits = DEFAULT_DIGITS): Report {
  const display: Display = { notation: TEX, digits, room: Infinity };
  const entries = outlineOf(work).sections.flatMap((section) => section.entries);
  const onRoute = new Map(entries.flatMap((entry) => ('id' in entry ? [[entry.id, entry]] : [])));
  return {
    results: recordJson(results),
    answer: spansText(toSpans(work.answer, digits)),
    steps: [...work.steps.values()].map((step) => {
      const shown = onRoute.get(step.id);
      if (!shown) return { ...reportStep(step, display), aside: true };
      return reportStep(step.kind === 'algebra' ? step : shown, display);
    }),
    warnings: work.warnings.map((warning) => warning.message),
  };
}

function reportStep(step: Step, display: Display): StepReport {
  const { id, about } = step;
  const lines = linesOf(step, display).map((line) => [line.head, ...line.stages].join(' = '));
  const tex =
    lines.length > 1 ? `\\begin{gathered}${lines.join(' \\\\ ')}\\end{gathered}` : lines[0];
  if (step.kind === 'algebra') return { id, title: about.title, tex: tex ?? '' };
  const valued = {
    id,
    title: about.title,
    tex: tex ?? symbolOf(step.table),
    value: toJson(step.table),
  };
  return isFoundNumerically(step) ? { ...valued, numerical: true } : valued;
}

function numberJson(value: number): Json {
  if (Number.isNaN(value)) return null;
  return Number.isFinite(value) ? value : String(value);
}

/** Plain loops, since `Array.from` takes ten times as long. A list of numbers alone stays unboxed. */
function listJson(values: Float64Array): Json {
  const list = new Array<number>(values.length);
  let finite = true;
  for (let slot = 0; slot < values.length; slot++) {
    const value = values[slot] ?? NaN;
    list[slot] = value;
    finite &&= Number.isFinite(value);
  }
  return finite ? list : list.map(numberJson);
}

function tableJson({ axes: [rows, columns], values }: Table): Json {
  if (!rows) return numberJson(values[0] ?? NaN);
  if (!columns) return listJson(values);
  return Array.from({ length: rows.count }, (_, offset) => {
    const row = values.subarray(offset * columns.count, (offset + 1) * columns.count);
    const end = row.findLastIndex((value) => !Number.isNaN(value)) + 1;
    return listJson(row.subarray(0, end));
  });
}

export function toJson(result: Result): Json {
  if (result === undefined) return null;
  if (typeof result !== 'object') return result;
  if (result instanceof Table) return tableJson(result);
  if (Array.isArray(result)) return result.map(toJson);
  if (isVerdict(result)) return result.is;
  if (isQuantity(result)) return numberJson(result.value);
  return recordJson(result as Results);
}

function recordJson(results: Results): Record<string, Json> {
  const given = Object.entries(results).filter(([, each]) => each !== undefined);
  return Object.fromEntries(given.map(([name, each]) => [name, toJson(each)]));
}
