import { readProblem, type Problem } from '../formats/problem';
import { solutionText } from '../formats/solution-text';
import type { ImportOptions } from '../formats/tables/import';
import { findMethod } from '../methods';
import { workOut } from '../solve';
import { report } from '../working/report';
import { printOrReport, tell } from './output';
import { problemFromFlags } from './problem-from-flags';
import { readTextFile } from './read-file';

export interface SolveOptions extends ImportOptions {
  readonly method?: string;
  readonly input?: readonly string[];
  readonly digits: number;
  readonly json?: boolean;
}

/** Solves each problem in turn, and says whether all were solved. */
export function solveCommand(files: readonly string[], options: SolveOptions): boolean {
  const { method, input = [] } = options;
  if (method !== undefined) {
    return solveOne(method, () => problemFromFlags(method, input, options, tell), options);
  }
  return files
    .map((file) => solveOne(file, () => readProblem(readTextFile(file)), options))
    .every(Boolean);
}

function solveOne(name: string, load: () => Problem, { json, digits }: SolveOptions): boolean {
  return printOrReport(name, json, () => {
    const problem = load();
    const { work, results } = workOut(problem);
    if (json) return JSON.stringify(report(work, results, digits));
    const title = problem.title ?? findMethod(problem.method)?.description.title ?? name;
    return `${solutionText(work, title, digits)}\n`;
  });
}
