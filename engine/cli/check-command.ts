import { methodCalled } from '../catalogue';
import { TEXT } from '../expression/notation';
import { MarkScheme } from '../marking/mark-scheme';
import { mark, type Mark, type Response } from '../marking/marking';
import { readProblem } from '../method/problem';
import { DEFAULT_DIGITS } from '../text/digits';
import { spansText } from '../text/plain-text';
import { refuse } from '../working';
import { printable } from '../working/solution-text';
import type { Line } from '../working/view';
import { printOrReport } from './output';
import { readProblemFile } from './read-file';

export interface CheckOptions {
  readonly answer: readonly string[];
  readonly json?: boolean;
}

const DISPLAY = { notation: TEXT, digits: DEFAULT_DIGITS, room: Infinity };

/** A wrong answer is no failure. One that cannot be read is. */
export function checkCommand(file: string, { answer, json }: CheckOptions): boolean {
  return printOrReport(file, json, () => {
    const problem = readProblem(readProblemFile(file));
    const marks = mark(
      new MarkScheme(methodCalled(problem.method), problem),
      answer.map(responseOf),
      DISPLAY,
    );
    for (const each of marks) if (each.verdict === 'unreadable') refuse(each.name, each.message);
    if (!json) return printable(marks.map(inWords).join('\n'));
    return JSON.stringify({
      marks: marks.map((each) => ({
        result: each.name,
        verdict: each.verdict,
        diagnosis:
          each.verdict === 'wrong' && each.diagnosis
            ? spansText(each.diagnosis.message)
            : undefined,
      })),
    });
  });
}

function responseOf(flag: string): Response {
  const at = flag.indexOf('=');
  if (at < 1) refuse('', `Write each answer as RESULT=VALUE, not “${flag}”.`);
  return { name: flag.slice(0, at).trim(), text: flag.slice(at + 1) };
}

const written = ({ head, stages }: Line): string => [head, ...stages].join(' = ');

function inWords(each: Mark): string {
  if (each.verdict === 'follows') return `${each.name}: follows. Your method is right from here.`;
  if (each.verdict !== 'wrong') return `${each.name}: ${each.verdict}.`;
  if (!each.diagnosis)
    return `${each.name}: wrong. No known mistake explains it; check the steps with “workings solve”.`;
  const { message, lines } = each.diagnosis;
  const comparison = lines
    ? `\n  yours: ${written(lines.wrong)}\n  right: ${written(lines.right)}`
    : '';
  return `${each.name}: wrong. ${spansText(message)}${comparison}`;
}
