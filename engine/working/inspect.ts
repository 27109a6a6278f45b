/** Questions that a page asks about one number of a solution, by its address. */
import { TEX } from '../expression/notation';
import type { Display } from './line';
import { outlineOf } from './outline';
import { inputsBehind, operandsOf, type Source } from './sources';
import type { FormulaStep, RoutineStep, Step } from './step';
import { alignedTex, lineOf, linesOf } from './step-lines';
import type { Line, Trace } from './view';
import type { Work } from './work';

function locate(work: Work, address: string): [FormulaStep | RoutineStep, number[]] | undefined {
  const [origin, path = ''] = address.split(':');
  const [id = '', ...offsets] = path.split('.');
  const step = origin === 'step' ? work.steps.get(id) : undefined;
  if (!step || step.kind === 'algebra') return undefined;
  return [step, step.table.axes.map((axis, side) => axis.first + Number(offsets[side]))];
}

export function openLine(work: Work, address: string, display: Display): Line | undefined {
  const found = locate(work, address);
  return found && lineOf(...found, display);
}

/** The width of an article's page, in digits. */
const PAGE_ROOM = 66;

export function stepAsLatex(work: Work, id: string, digits: number): string | undefined {
  const entries = outlineOf(work, true).sections.flatMap((section) => section.entries);
  const step = entries.find((entry): entry is Step => 'id' in entry && entry.id === id);
  return step && alignedTex(linesOf(step, { notation: TEX, digits, room: PAGE_ROOM }));
}

/** The number at a step's address; NaN if there is none. */
export function valueIn(work: Work, address: string): number {
  const [step, subscripts = []] = locate(work, address) ?? [];
  return step?.table.read(subscripts) ?? NaN;
}

const addressesOf = (sources: readonly Source[]): string[] => [
  ...new Set(sources.map(({ table, subscripts }) => table.address(subscripts))),
];

export function trace(work: Work, address: string): Trace | undefined {
  const found = locate(work, address);
  if (!found) return undefined;
  const [step, subscripts] = found;
  if (Number.isNaN(step.table.read(subscripts))) return undefined;
  const operands = operandsOf(step, subscripts);
  return {
    address,
    caption: [step.about.title, step.table.place(subscripts)].filter(Boolean).join(': '),
    operands: addressesOf(operands),
    inputs: addressesOf(inputsBehind(operands, work.steps)),
  };
}
