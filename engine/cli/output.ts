import { printable } from '../formats/solution-text';
import { attempt } from '../solve';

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
  const [{ message, input }] = outcome.faults;
  if (json) console.log(JSON.stringify({ error: { message, input } }));
  else
    for (const fault of outcome.faults)
      tell([name, fault.input, fault.message].filter(Boolean).join(': '));
  return false;
}
