import { toProblem } from '../method/problem';
import { run, type Solved } from '../method/run';
import { attempt, type Fault } from '../text/input-error';
import { report, type Report } from '../working/report';
import type { WorkOptions } from '../working/work';
import { methodCalled } from '.';

/** Checks a problem and runs its method. Throws an InputError if it cannot be solved. */
export function workOut(raw: unknown, options?: WorkOptions): Solved {
  const problem = toProblem(raw);
  return run(methodCalled(problem.method), problem, options);
}

export type Answer = Report | { readonly error: Fault };

/** The results and the working of a problem, or the first thing wrong with it. */
export function solve(problem: unknown, digits?: number): Answer {
  const outcome = attempt(() => {
    const { work, results } = workOut(problem);
    return report(work, results, digits);
  });
  if (!('faults' in outcome)) return outcome;
  const [{ message, input }] = outcome.faults;
  return { error: { message, input } };
}
