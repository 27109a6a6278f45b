/** All that the page asks of practice. It is loaded only when a student first needs it. */
import type { Display } from '../working/line';
import { practiceFor } from './generate';
import { mark, type Response } from './marking';
import { Paper } from './paper';
import { partsOf } from './parts';

export { generate } from './generate';
export { plotQuestion } from './plots';
export { readFigure } from './response';

export function partsIn(problem: unknown, display: Display) {
  const paper = new Paper(problem);
  return partsOf(paper, practiceFor(paper.problem.method), display);
}

export const marksFor = (problem: unknown, responses: readonly Response[], display: Display) =>
  mark(new Paper(problem), responses, display);
