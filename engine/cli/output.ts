import { attempt, type Refused } from '../text/input-error';
import { printable } from '../working/solution-text';

export const tell = (note: string): void => console.error(printable(note));

/** Prints what an action gives, or what stopped it, and says whether it succeeded. */
export function printOrReport(
  name: string,
  json: boolean | undefined,
  action: () => string,
): boolean {
  const outcome = attempt(action);
  if (typeof outcome === 'string') {
    console.log(outcome);
    return true;
  }
  reportFaults(name, outcome.faults, json);
  return false;
}

export function reportFaults(name: string, faults: Refused['faults'], json = false): void {
  const [{ message, input }] = faults;
  if (json) return console.log(JSON.stringify({ error: { message, input } }));
  for (const fault of faults) tell([name, fault.input, fault.message].filter(Boolean).join(': '));
}
