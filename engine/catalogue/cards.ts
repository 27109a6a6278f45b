/** The cards as plain data, each with the problem that illustrates it. */
import type { Card } from '../method/card';
import { PROBLEM_FORMAT, type Problem } from '../method/problem';
import { TOPICS, type Topic } from '../method/topics';
import { DEFAULT_DIGITS } from '../text/digits';
import type { Span } from '../text/span';
import { toSpans } from '../working/prose';
import { findMethod } from '.';

type Text = readonly Span[];

export interface CardView {
  readonly id: string;
  readonly topic: Topic;
  readonly question: Text;
  readonly answer: readonly Text[];
  readonly proof: boolean;
  readonly points: readonly Text[];
  readonly illustration?: Problem;
}

const files = import.meta.glob<readonly Card[]>('../topics/*/cards.ts', {
  eager: true,
  import: 'cards',
});

const spans = (text: string): Text =>
  toSpans(text, DEFAULT_DIGITS).filter((span) => 'tex' in span || span.text !== '');

function illustrationOf([method, title]: NonNullable<Card['see']>): Problem {
  const example = findMethod(method)?.description.examples.find((each) => each.title === title);
  if (!example) throw new Error(`${method} has no example called “${title}”`);
  return { format: PROBLEM_FORMAT, method, ...example };
}

export const CARDS: readonly CardView[] = Object.keys(TOPICS).flatMap((topic) =>
  (files[`../topics/${topic}/cards.ts`] ?? []).map(
    ({ id, question, answer, proof = false, points, see }) => ({
      id,
      topic: topic as Topic,
      question: spans(question),
      answer: answer.map(spans),
      proof,
      points: points.map(spans),
      illustration: see && illustrationOf(see),
    }),
  ),
);
