import type { Mark } from '../../../engine/marking/marking';
import type { Part, Parts } from '../../../engine/marking/parts';

const FOR_AN_ANSWER = 2;
const FOR_A_STEP = 1;

export const marksAvailable = ({ steps, answers }: Parts): number =>
  FOR_A_STEP * steps.length + FOR_AN_ANSWER * answers.length;

export const allRight = ({ answers }: Parts, marks: readonly Mark[]): boolean =>
  answers.every(({ name }) => marks.some((mark) => mark.name === name && mark.verdict === 'right'));

/** Right answers earn everything. Otherwise each step counts, and an error costs only its own mark. */
export function marksEarned(parts: Parts, marks: readonly Mark[]): number {
  if (allRight(parts, marks)) return marksAvailable(parts);
  const credited = (asked: readonly Part[]) =>
    marks.filter(
      ({ name, verdict }) =>
        ['right', 'follows'].includes(verdict) && asked.some((part) => part.name === name),
    ).length;
  return FOR_A_STEP * credited(parts.steps) + FOR_AN_ANSWER * credited(parts.answers);
}
