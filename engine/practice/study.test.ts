import katex from 'katex';
import * as v from 'valibot';
import { describe, expect, it } from 'vitest';
import { methodCalled } from '../catalogue';
import { CARDS } from '../catalogue/cards';
import { TOPICS } from '../method/topics';
import { table } from '../method/wording';
import { passagesOf } from '../text/statement';
import { PLOT_KINDS } from './plot-kinds';
import { plotQuestion } from './plots';
import {
  isDue,
  masteryOf,
  merged,
  NO_PROGRESS,
  progressSchema,
  withMistake,
  withReview,
} from './progress';

it('has cards for every topic, with their own ids and maths that parses', () => {
  expect(new Set(CARDS.map(({ topic }) => topic))).toEqual(new Set(Object.keys(TOPICS)));
  expect(new Set(CARDS.map(({ id }) => id)).size).toBe(CARDS.length);
  for (const span of CARDS.flatMap(({ question, answer, points }) =>
    [question, ...answer, ...points].flat(),
  )) {
    if ('tex' in span)
      expect(() => katex.renderToString(span.tex, { strict: 'error' })).not.toThrow();
    else expect(span.text).not.toMatch(/[\\$]/);
  }
});

const meanOf = (values) => values.reduce((a, b) => a + b) / values.length;

/** The option that the points themselves show, read as a student would read them. */
const READERS = {
  'p-p'(points) {
    const [low, high] = [0.2, 0.8]
      .map((at) => points.find(([x]) => x > at))
      .map(([x, y]) => Math.round((y - x) / 0.08));
    if (low === 0 && high === 0) return 0;
    if (low <= 0 && high <= 0) return 1;
    if (low >= 0 && high >= 0) return 2;
    return low > 0 ? 3 : 4;
  },
  'q-q'(points) {
    const ratio = meanOf(points.slice(-4).map(([model, claim]) => claim / model));
    return ratio > 1.25 ? 1 : Number(ratio < 0.8) * 2;
  },
  hill(points) {
    const level = meanOf(points.slice(20, -20).map(([, xi]) => xi));
    return Number(level > 0.5) + Number(level > 1);
  },
  'mean-excess'(points) {
    const ratio = points.at(-15)[1] / points[0][1];
    return ratio > 1.3 ? 0 : 1 + Number(ratio < 0.75);
  },
};

it.each(Object.keys(PLOT_KINDS))('a %s plot shows what its right option says', async (kind) => {
  const questions = await Promise.all(
    Array.from({ length: 30 }, (_, seed) => plotQuestion(kind, seed, methodCalled)),
  );
  for (const { chart, right } of questions) {
    expect(READERS[kind](chart.series.find(({ mark }) => mark !== 'band').points)).toBe(right);
  }
  expect(new Set(questions.map(({ right }) => right)).size).toBe(questions[0].options.length);
});

describe('progress', () => {
  const day = (n) => new Date(2027, 0, 1 + n, 12);
  const after = (...reviews) =>
    reviews.reduce(
      (progress, [n, recall]) => withReview(progress, 'method:mack', recall, day(n)),
      NO_PROGRESS,
    );
  const itemOf = (progress) => progress.items['method:mack'];

  it('brings a wrong answer back tomorrow, and a right one later', () => {
    const [wrong, right] = ['wrong', 'right'].map((recall) => itemOf(after([0, recall])));
    expect([isDue(wrong, day(0)), isDue(wrong, day(1)), isDue(right, day(1))]).toEqual([
      false,
      true,
      false,
    ]);
  });

  it('grows with spaced success, and falls with a lapse or with time', () => {
    const known = after([0, 'right'], [3, 'right'], [17, 'right']);
    expect(masteryOf(itemOf(known), day(17))).toBeGreaterThan(0.9);
    expect(masteryOf(itemOf(after([0, 'right'])), day(0))).toBeLessThan(0.5);
    expect(masteryOf(itemOf(known), day(400))).toBeLessThan(0.8);
    expect(
      masteryOf(itemOf(withReview(known, 'method:mack', 'wrong', day(60))), day(60)),
    ).toBeLessThan(0.6);
  });

  it('takes a review from a clock that has been put back', () =>
    expect(itemOf(after([9, 'right'], [2, 'right'])).reviews).toBe(2));

  it('merges to the later record, however often', () => {
    const older = withMistake(
      after([0, 'wrong']),
      'sign',
      { message: 'A sign.', method: 'mack' },
      day(0),
    );
    const newer = after([0, 'wrong'], [1, 'right']);
    const both = merged(older, newer);
    expect(both).toEqual({ ...newer, mistakes: older.mistakes });
    expect(merged(both, older)).toEqual(both);
  });

  it('opens a file in format 1', () => {
    const file = {
      format: 1,
      kind: 'progress',
      items: {
        'card:why-on-level': {
          due: '2027-01-04T12:00:00.000Z',
          reviewed: '2027-01-01T12:00:00.000Z',
          stability: 2.3065,
          difficulty: 2.118,
          reviews: 1,
          lapses: 0,
        },
      },
      mistakes: {
        sign: {
          message: 'Your answer has the wrong sign.',
          method: 'capm-margin',
          count: 2,
          last: '2027-01-01T12:00:00.000Z',
        },
      },
    };
    expect(v.parse(progressSchema, file)).toEqual(file);
  });
});

it('reads back a statement’s tables, and leaves other text alone', () =>
  expect(passagesOf(`A | b\n\n${table(['', 'Mean'], ['Size', 1200.5], ['Count'])}`)).toEqual([
    { kind: 'paragraph', text: 'A | b' },
    {
      kind: 'table',
      header: ['', 'Mean'],
      rows: [
        ['Size', '1,200.5'],
        ['Count', ''],
      ],
    },
  ]));
