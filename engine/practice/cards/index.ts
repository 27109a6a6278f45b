/** The cards as plain data, each with the problem that illustrates it. */
import { PROBLEM_FORMAT, type Problem } from '../../formats/problem';
import { findMethod } from '../../methods';
import type { Topic } from '../../methods/topics';
import { DEFAULT_DIGITS } from '../../working/digits';
import { toSpans } from '../../working/prose';
import type { Span } from '../../working/view';
import type { Card } from './card';
import { cards as credibility } from './credibility';
import { cards as extremes } from './extremes';
import { cards as fitting } from './fitting';
import { cards as losses } from './losses';
import { cards as ratemaking } from './ratemaking';
import { cards as reinsurance } from './reinsurance';
import { cards as reserving } from './reserving';
import { cards as riskLoads } from './risk-loads';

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

const BY_TOPIC: Readonly<Record<Topic, readonly Card[]>> = {
  losses,
  extremes,
  fitting,
  credibility,
  reserving,
  ratemaking,
  reinsurance,
  'risk-loads': riskLoads,
};

const spans = (text: string): Text =>
  toSpans(text, DEFAULT_DIGITS).filter((span) => 'tex' in span || span.text !== '');

function illustrationOf([method, title]: NonNullable<Card['see']>): Problem {
  const example = findMethod(method)?.description.examples.find((each) => each.title === title);
  if (!example) throw new Error(`${method} has no example called “${title}”`);
  return { format: PROBLEM_FORMAT, method, ...example };
}

export const CARDS: readonly CardView[] = Object.entries(BY_TOPIC).flatMap(([topic, cards]) =>
  cards.map(({ id, question, answer, proof = false, points, see }) => ({
    id,
    topic: topic as Topic,
    question: spans(question),
    answer: answer.map(spans),
    proof,
    points: points.map(spans),
    illustration: see && illustrationOf(see),
  })),
);
