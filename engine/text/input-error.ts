export interface Fault {
  /** What is wrong and what to do about it. */
  readonly message: string;
  /** The dotted path at fault, such as `triangle.1.1`; empty for the problem as a whole. */
  readonly input: string;
  /** Where a file is ambiguous: the option that would settle it, and its possible values. */
  readonly question?: {
    readonly option: string;
    readonly choices: readonly string[];
  };
}

/** The problem cannot be solved as given. Any other exception is a bug in Workings. */
export class InputError extends Error {
  constructor(readonly faults: readonly [Fault, ...Fault[]]) {
    super(faults[0].message);
  }
}

export function refuse(input: string, message: string): never {
  throw new InputError([{ input, message }]);
}

/** Places whatever an action refuses inside something larger: under its path, and after its name. */
export function refusedWithin<Value>(path: string, opening: string, action: () => Value): Value {
  try {
    return action();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const [{ input, message }] = error.faults;
    refuse([path, input].filter(Boolean).join('.'), opening + message);
  }
}

const MOST_FAULTS = 100;

/** Gathers faults, so that every bad cell is marked at once. */
export class Faults {
  private readonly found: Fault[] = [];

  /** The result of `read`, or undefined if it refused. */
  attempt<Value>(read: () => Value): Value | undefined {
    try {
      return read();
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      for (const fault of error.faults) this.found.push(fault);
      if (this.found.length >= MOST_FAULTS) this.throwIfAny();
      return undefined;
    }
  }

  throwIfAny(): void {
    const [first, ...rest] = this.found;
    if (first) throw new InputError([first, ...rest]);
  }
}

export interface Refused {
  readonly faults: readonly [Fault, ...Fault[]];
}

/** Any failure as faults, so that no user meets a stack trace. */
export function faultsOf(error: unknown): Refused['faults'] {
  if (error instanceof InputError) return error.faults;
  const detail = error instanceof Error ? error.message : String(error);
  const message = `Workings failed on this problem through a fault of its own (${detail}).`;
  return [{ input: '', message }];
}

export function attempt<Value>(action: () => Value): Value | Refused {
  try {
    return action();
  } catch (error) {
    return { faults: faultsOf(error) };
  }
}
