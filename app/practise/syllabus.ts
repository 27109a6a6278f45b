/** Everything that can be practised, and its address. */
import cards from 'virtual:cards';
import catalogue from 'virtual:catalogue';
import type { Topic } from '../../engine/method/topics';
import { PLOT_KINDS } from '../../engine/practice/plot-kinds';
import { isDue, type Progress } from '../../engine/practice/progress';
import type { Span } from '../../engine/text/span';
import { practiseAddress } from '../shell/route';

export interface Exercise {
  /** What its progress is stored against. */
  readonly id: string;
  readonly kind: 'method' | 'plot' | 'card';
  readonly topic: Topic;
  readonly title: readonly Span[];
  readonly address: string;
}

export const SYLLABUS: readonly Exercise[] = [
  ...catalogue.map(({ id, topic, title }): Exercise => ({
    id: `method:${id}`,
    kind: 'method',
    topic,
    title: [{ text: title }],
    address: practiseAddress(id),
  })),
  ...Object.entries(PLOT_KINDS).map(([id, { topic, title }]): Exercise => ({
    id: `plot:${id}`,
    kind: 'plot',
    topic,
    title: [{ text: title }],
    address: practiseAddress('plot', id),
  })),
  ...cards.map(({ id, topic, question }): Exercise => ({
    id: `card:${id}`,
    kind: 'card',
    topic,
    title: question,
    address: practiseAddress('card', id),
  })),
];

/** The longest overdue first. */
export function dueToday({ items }: Progress, now: Date): Exercise[] {
  const due = SYLLABUS.flatMap((exercise) => {
    const item = items[exercise.id];
    return item && isDue(item, now) ? [{ exercise, at: Date.parse(item.due) }] : [];
  });
  return due.toSorted((a, b) => a.at - b.at).map(({ exercise }) => exercise);
}
