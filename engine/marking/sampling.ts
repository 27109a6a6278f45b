/** How closely a simulated figure is known: by how far it moves when the seed is changed. */
import { readCell } from '../expression/arithmetic';
import { isBlank, textOf, withValues } from '../inputs/raw';
import type { RawInputs } from '../inputs/spec';
import type { Method } from '../method/method';
import { cellIn } from '../method/results';
import { pathOf, Work, type Quantity } from '../working';

const SEED = 'seed';
const SIMULATIONS = 'simulations';
const RERUNS = 12;
/** Larger runs are scaled from this size, since the error falls with the root of their number. */
const LARGEST_RERUN = 2000;
/** Three standard errors of the gap between the student's run and ours. */
const STANDARD_ERRORS = 3 * Math.SQRT2;

/** For each cell of a solved problem, how far another honest simulation may be from it. */
export function samplingErrors(method: Method, inputs: RawInputs) {
  const { fields } = method.description.form;
  if (!fields[SEED] || !fields[SIMULATIONS]) return () => 0;
  const given = isBlank(inputs[SIMULATIONS]) ? fields[SIMULATIONS].default : inputs[SIMULATIONS];
  const reading = readCell(textOf(given));
  const simulations = 'value' in reading ? reading.value : LARGEST_RERUN;
  const size = Math.min(simulations, LARGEST_RERUN);
  const reruns = Array.from({ length: RERUNS }, (_, seed) => {
    const work = new Work();
    method.run(
      work,
      withValues(inputs, [
        [SEED, seed],
        [SIMULATIONS, size],
      ]),
    );
    return work;
  });

  return (cell: Quantity): number => {
    if (cell.table.identity.origin === 'input') return 0;
    const values = reruns.map((work) => cellIn(work, pathOf(cell))?.value ?? NaN);
    if (new Set(values).size === 1) return 0;
    const mean = values.reduce((a, b) => a + b) / RERUNS;
    const variance = values.reduce((sum, each) => sum + (each - mean) ** 2, 0) / (RERUNS - 1);
    return STANDARD_ERRORS * Math.sqrt((variance * size) / simulations) || 0;
  };
}
