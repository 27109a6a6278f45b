/**
 * Which inputs a workbook's formulas follow. An input may instead pick a row, or feed an optimiser.
 * So each is moved and the workbook is made again: it is live if nothing but values has changed.
 */
import { cellsOf, type Given } from '../../inputs/givens';
import { withValues } from '../../inputs/raw';
import { ancestorsOf } from '../../marking/ancestry';
import { MarkScheme } from '../../marking/mark-scheme';
import { seededRandom } from '../../numerics/random';
import { attempt } from '../../text/input-error';
import type { Question } from '../handout';
import type { ExportOptions } from '../options';
import { putCalculation } from './calculation';
import { Page } from './page';

/** `partly`: the answer follows it, but some other step does not. `nearby`: only for small changes. */
export type Liveness = 'live' | 'partly' | 'nearby' | 'fixed';

/** The second is small enough that probabilities still add to 1, and the last suits a count. */
const NUDGES = [
  (value: number) => value * 1.002,
  (value: number) => value * (1 + 1e-10),
  (value: number) => value + 1,
];
const LEAPS = [0.8, 1.25, 0.4, 2.5];
const SCATTER = 0.2;
/** A larger sheet takes only the first leap each way. */
const MANY_CELLS = 20_000;

/** Each step's formulas and constants, as one text. */
function calculationOf(scheme: MarkScheme, options: ExportOptions) {
  const page = new Page();
  putCalculation(page, scheme, options);
  const shapes = new Map<string, string>();
  for (const [address, { row, column, formula, value }] of page.cells) {
    const id = /^step:([^.]+)/.exec(address)?.[1];
    if (id) shapes.set(id, `${shapes.get(id) ?? ''}${row},${column}:${formula ?? value};`);
  }
  return { page, shapes };
}

export function livenessIn(
  { scheme, asks }: Question,
  options: ExportOptions,
): (given: Given) => Liveness {
  const { page, shapes } = calculationOf(scheme, options);
  const answers = asks
    .map(({ name }) => scheme.find(name))
    .filter((each) => typeof each === 'object');
  const behindAnswers = new Set([
    ...answers.map(({ table }) => table.identity.id),
    ...ancestorsOf(scheme.work, answers).map(({ step }) => step.id),
  ]);
  const { uniform } = seededRandom(1);
  const leaps = page.entries.length > MANY_CELLS ? LEAPS.slice(0, 2) : LEAPS;

  /** The steps that would be written differently. Undefined if the new numbers are refused. */
  function rewritten(given: Given, move: (value: number) => number): string[] | undefined {
    const changes = cellsOf(given).flatMap(({ path }) => {
      const value = page.cells.get(`input:${path}`)?.value;
      return typeof value === 'number' && Number.isFinite(value)
        ? [[path, move(value)] as const]
        : [];
    });
    const problem = { ...scheme.problem, inputs: withValues(scheme.problem.inputs, changes) };
    const moved = attempt(() => calculationOf(new MarkScheme(scheme.method, problem), options));
    if ('faults' in moved) return undefined;
    return [...shapes.keys()].filter((id) => shapes.get(id) !== moved.shapes.get(id));
  }

  const spoilAnswer = (ids: readonly string[]) => ids.some((id) => behindAnswers.has(id));

  return (given) => {
    const nudged = NUDGES.reduce<string[] | undefined>(
      (found, nudge) => found ?? rewritten(given, nudge),
      undefined,
    );
    if (!nudged || spoilAnswer(nudged)) return 'fixed';
    const leapt = leaps.flatMap(
      (leap) => rewritten(given, (value) => value * leap * (1 + SCATTER * (uniform() - 0.5))) ?? [],
    );
    if (spoilAnswer(leapt)) return nudged.length > 0 ? 'fixed' : 'nearby';
    return nudged.length + leapt.length > 0 ? 'partly' : 'live';
  };
}
