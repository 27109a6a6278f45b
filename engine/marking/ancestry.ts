/** The steps that an answer rests on. */
import type { Quantity, Work } from '../working';
import { operandsOf, type Source } from '../working/sources';
import type { FormulaStep, RoutineStep } from '../working/step';
import { isFoundNumerically } from '../working/step-lines';

export interface Ancestor {
  readonly step: FormulaStep | RoutineStep;
  /** The cells of it that are used, the nearest to the answer first. */
  readonly cells: readonly Quantity[];
}

/** Enough cells of a long table to find whatever else it refers to. */
const MOST_CELLS = 40;

/**
 * In the order of the working, and ending with the answers' own steps. What only fed an optimiser is
 * left out, since nobody does that by hand.
 */
export function ancestorsOf(work: Work, answers: readonly Quantity[]): Ancestor[] {
  const used = new Map<string, Map<number, Quantity>>();
  const waiting: Source[] = answers.map(({ table, subscripts }) => ({
    table,
    subscripts: subscripts.map(Number),
  }));
  for (const { table, subscripts } of waiting) {
    const step = work.steps.get(table.identity.id);
    if (!step || step.kind === 'algebra' || step.table !== table) continue;
    const cells = used.get(step.id) ?? new Map<number, Quantity>();
    used.set(step.id, cells);
    const whole = subscripts.length < table.axes.length;
    const slots = whole
      ? [...table.values.subarray(0, MOST_CELLS).keys()]
      : [table.slot(subscripts)];
    for (const slot of slots) {
      if (cells.has(slot) || cells.size >= MOST_CELLS) continue;
      const place = table.subscriptsAt(slot);
      cells.set(slot, table.quantity(...place));
      if (step.kind === 'formula' || !isFoundNumerically(step) || table.axes.length > 0)
        for (const operand of operandsOf(step, place)) waiting.push(operand);
    }
  }
  return [...work.steps.values()].flatMap((step) => {
    const cells = [...(used.get(step.id)?.values() ?? [])].filter(
      ({ value }) => !Number.isNaN(value),
    );
    return step.kind === 'algebra' || cells.length === 0 ? [] : [{ step, cells }];
  });
}
