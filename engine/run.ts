/** Running one method. Nothing here loads the list of them, so a worker can fetch only what it needs. */
import { answerWhatIsAsked } from './backwards/asked';
import { solveBackwards } from './backwards/solve-for';
import type { Problem } from './formats/problem';
import type { Method } from './methods/method';
import { InputError, type Fault } from './working/input-error';
import type { Results } from './working/report';
import { Work, type WorkOptions } from './working/work';

export interface Solved {
  readonly work: Work;
  readonly results: Results;
}

export interface Refused {
  readonly faults: readonly [Fault, ...Fault[]];
}

/** On a fresh sheet. Throws an InputError if the problem cannot be solved. */
export function run(method: Method, problem: Problem, options?: WorkOptions): Solved {
  const { inputs, solveFor, ask = [] } = problem;
  const work = new Work(options);
  const results = solveFor
    ? solveBackwards(work, method, inputs, solveFor)
    : method.run(work, inputs);
  answerWhatIsAsked(work, results, ask);
  return { work, results };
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
