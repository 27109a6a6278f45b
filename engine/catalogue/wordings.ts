/** How each method's questions are worded, so that a pasted one can be matched. Made at build time. */
import { generate } from '../practice/generate';
import { labelOfPart, partsIn } from '../worksheets/worksheet';
import { METHODS } from '.';
import { PAPERS } from './papers';

export interface Wordings {
  /** For each method, the words of its examples and of each kind of question. */
  readonly questions: Readonly<Record<string, readonly string[]>>;
  readonly papers: readonly {
    readonly id: string;
    readonly title: string;
    readonly parts: readonly {
      readonly id: string;
      readonly label: string;
      readonly title: string;
    }[];
  }[];
}

const wordsOf = (...texts: readonly (string | undefined)[]): string =>
  [...new Set(texts.join(' ').match(/\p{L}{2,}/gu))].join(' ');

export const WORDINGS: Wordings = {
  questions: Object.fromEntries(
    METHODS.map((method) => {
      const { id, examples } = method.description;
      const kinds = Object.keys(method.practice.kinds).map((kind) =>
        wordsOf(kind, generate(method, 1, kind).statement),
      );
      return [
        id,
        [
          ...examples.map(({ title, statement }) => wordsOf(title, statement)),
          ...kinds,
          wordsOf(method.practice.idea),
        ],
      ];
    }),
  ),
  papers: Object.entries(PAPERS).map(([id, paper]) => ({
    id,
    title: paper.title,
    parts: partsIn(paper).map((part) => ({
      id: part.id,
      label: labelOfPart(paper, part.id),
      title: part.problem.title ?? '',
    })),
  })),
};
