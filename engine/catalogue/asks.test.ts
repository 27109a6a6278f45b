import { describe, expect, it } from 'vitest';
import { answersOf } from '../marking/parts';
import { sameVerdict } from '../marking/response';
import { isGenerated } from '../practice/generate';
import { schemeOf } from '../testing/bound';
import { Linker } from '../worksheets/linking';
import { partsIn } from '../worksheets/worksheet';
import { methodCalled, METHODS, METHODS_BY_ID } from '.';
import { PAPERS } from './papers';

const examples = METHODS.flatMap(({ description: { id, examples } }) =>
  examples.map((example) => ({
    name: `${id}: ${example.title}`,
    problem: { format: 1, method: id, ...example },
  })),
);

const parts = Object.entries(PAPERS).flatMap(([id, paper]) =>
  partsIn(paper).map((part) => ({
    name: `${id} ${part.label}`,
    problem: new Linker(paper, METHODS_BY_ID).problemOf(part),
  })),
);

const MOST_BOXES = 7;

describe.each([...examples, ...parts])('$name', ({ problem }) => {
  it('has a box, named in words, for each thing that it asks', () => {
    const { ask, solveFor } = problem;
    expect(ask?.length).toBeGreaterThan(0);
    expect(ask.length).toBeLessThanOrEqual(MOST_BOXES);
    expect(ask.includes('solved')).toBe(Boolean(solveFor));

    const boxes = answersOf(schemeOf(problem));
    expect(boxes.map(({ name }) => name)).toEqual(ask);
    for (const [at, { name, label, options, wanted }] of boxes.entries()) {
      expect(label).not.toBe(name);
      expect(label).toMatch(/^\p{Lu}/u);
      expect(label).not.toBe(boxes[at - 1]?.label);
      if (typeof wanted === 'object') expect(Number.isFinite(wanted.value), name).toBe(true);
      if (typeof wanted === 'string' && options)
        expect(options.filter((option) => sameVerdict(option, wanted))).toHaveLength(1);
    }
    expect(new Set(boxes.map(({ label, symbol }) => `${label} ${symbol}`)).size).toBe(ask.length);
  });

  it('asks for something definite', () => {
    expect(problem.statement).toMatch(/\?|\b(find|give|estimate|set|name|restate|share)\b/i);
    expect(problem.statement).not.toMatch(/\b(compare|comment|describe|show that)\b/i);
  });

  // A generated statement holds every given, so one that passed for it would lose its tables.
  it('does not share its title with a kind of generated question', () =>
    expect(isGenerated(methodCalled(problem.method), problem)).toBe(false));
});
