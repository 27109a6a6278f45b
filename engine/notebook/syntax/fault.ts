/** What is wrong with a notebook, and where. */
import { InputError } from '../../text/input-error';

/** A stretch of one line. */
export interface Place {
  readonly line: number;
  readonly from: number;
  readonly to: number;
}

export class NotebookFault extends InputError {
  constructor(
    readonly place: Place,
    override readonly cause: string,
    /** Text to put in that place. */
    readonly mend?: string,
  ) {
    super([{ input: `text.${place.line}`, message: `Line ${place.line + 1}: ${cause}` }]);
  }
}

export function fail({ line, from, to }: Place, cause: string, mend?: string): never {
  throw new NotebookFault({ line, from, to }, cause, mend);
}

export const spanning = (first: Place, last: Place): Place => ({
  line: first.line,
  from: first.from,
  to: last.to,
});
