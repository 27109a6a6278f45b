/** Running one method on one problem, forwards or backwards. */
import type { Results } from '../working/report';
import { Work, type WorkOptions } from '../working/work';
import { answerWhatIsAsked } from './asked';
import { solveBackwards } from './backwards/solve-for';
import type { Method } from './method';
import type { Problem } from './problem';

export interface Solved {
  readonly work: Work;
  readonly results: Results;
}

/** Throws an InputError if the problem cannot be solved. */
export function run(method: Method, problem: Problem, options?: WorkOptions): Solved {
  const { inputs, solveFor, ask = [], given, omit = [] } = problem;
  const work = new Work({ ...options, given });
  work.omitted = omit;
  const results = solveFor
    ? solveBackwards(work, method, problem, solveFor)
    : method.run(work, inputs);
  answerWhatIsAsked(work, results, ask);
  return { work, results };
}
