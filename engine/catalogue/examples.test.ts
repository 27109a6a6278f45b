import katex from 'katex';
import { describe, expect, it } from 'vitest';
import { isNumerical } from '../expression/expression';
import { TEX, TRACED_TEX } from '../expression/notation';
import { calculate, lastPlace } from '../testing/calculator';
import { spansText } from '../text/plain-text';
import { present } from '../working/present';
import { solutionText } from '../working/solution-text';
import { definitionOf, lineOf } from '../working/step-lines';
import { METHODS } from '.';
import { solve, workOut } from './solve';

const examples = METHODS.flatMap(({ description: { id, examples } }) =>
  examples.map(({ title, inputs, solveFor }) => ({
    name: `${id}: ${title}`,
    problem: { format: 1, method: id, inputs, solveFor },
  })),
);

const DISPLAYS = [
  { digits: 6, room: Infinity },
  { digits: 3, room: 36 },
  { digits: 10, room: 72, unabridged: true },
];

const MOST_CELLS = 60;
/** A sum of thousands of terms is checked through its total, at the next stage. */
const LONGEST_KEYED = 20_000;

/** The line of every cell of every step, those that open on demand included. */
function* everyLine(work, display) {
  for (const step of work.steps.values()) {
    if (step.kind !== 'formula') continue;
    for (const slot of step.table.values.slice(0, MOST_CELLS).keys()) {
      const subscripts = step.table.subscriptsAt(slot);
      const line = lineOf(step, subscripts, display);
      if (line) yield { line, step, expression: step.expressionAt(subscripts) };
    }
  }
}

const parseStrictly = (tex) => katex.renderToString(tex, { strict: 'error', throwOnError: true });

const parseTraced = (tex) =>
  katex.renderToString(tex, {
    trust: true,
    strict: (code) => (code === 'htmlExtension' ? 'ignore' : 'error'),
  });

const texIn = (value) =>
  typeof value === 'object' && value !== null && !ArrayBuffer.isView(value)
    ? Object.entries(value).flatMap(([key, each]) => {
        if (key === 'stages') return each;
        return ['tex', 'head', 'symbol'].includes(key) && each ? [each] : texIn(each);
      })
    : [];

const leaves = (value) =>
  typeof value === 'object' && value !== null ? Object.values(value).flatMap(leaves) : [value];

const UGLY = /NaN|undefined|\[object|\d[eE][+-]\d|[+-] -|0{12}\d|9{12}/;

it.each(METHODS.map(({ description }) => description))(
  '$id opens with a chart',
  ({ id, examples: [{ inputs }] }) => {
    const { work } = workOut({ format: 1, method: id, inputs });
    expect(present(work, { ...DISPLAYS[0], notation: TEX }).charts).not.toEqual([]);
  },
);

describe.each(examples)('$name', ({ problem }) => {
  const { work } = workOut(problem);

  it('parses in KaTeX’s strict mode', () => {
    const steps = solve(problem).steps.map((step) => step.tex);
    const cells = [...everyLine(work, { ...DISPLAYS[1], notation: TEX })].map(({ line }) =>
      [line.head, ...line.stages].join(' = '),
    );
    expect(steps.length).toBeGreaterThan(0);
    for (const tex of [...steps, ...cells]) expect(() => parseStrictly(tex)).not.toThrow();
    for (const tex of texIn(
      present(work, { ...DISPLAYS[2], unabridged: false, notation: TRACED_TEX }),
    )) {
      expect(() => parseTraced(tex)).not.toThrow();
    }
  });

  it.each(DISPLAYS)('can be followed on a calculator at $digits figures', (display) => {
    let checked = 0;
    for (const { line, step, expression } of everyLine(work, { ...display, notation: TEX })) {
      const shown = line.stages.at(-1);
      expect(line.stages.join(' ')).not.toMatch(UGLY);
      // The first stage is in symbols, unless the formula has none. An elided sum has no value,
      // and an integral no key.
      const [formula, ...substituted] = line.stages.slice(definitionOf(step).length, -1);
      const keyable = substituted.filter(
        (stage) =>
          !isNumerical(expression) && !stage.includes('\\cdots') && stage.length < LONGEST_KEYED,
      );
      if (
        formula &&
        substituted.length === 0 &&
        expression.kind === 'operation' &&
        !isNumerical(expression)
      )
        keyable.push(formula);
      for (const stage of keyable) {
        const error = Math.abs(calculate(stage) - calculate(shown));
        expect(error, `${line.head} = ${stage} = ${shown}`).toBeLessThanOrEqual(
          lastPlace(shown) * 1.000001,
        );
        checked++;
      }
    }
    // A working in letters has no arithmetic.
    expect(checked > 0).toBe([...work.steps.values()].some(({ kind }) => kind !== 'algebra'));
  });

  it('derives every result in a step', () => {
    const { results, steps } = solve(problem);
    const derived = new Set(leaves([steps.map((step) => step.value), problem.inputs]));
    const numbers = leaves(results).filter((value) => typeof value === 'number');
    expect(numbers.filter((value) => !derived.has(value))).toEqual([]);
  });

  it('ends in words, and has finite charts', () => {
    const { answer, charts } = present(work, { ...DISPLAYS[0], notation: TEX });
    expect(spansText(answer)).toMatch(/\w.*\.$/);
    // A chart is chosen by its title.
    expect(new Set(charts.map(({ title }) => title)).size).toBe(charts.length);
    const coordinates = leaves(charts.map((chart) => chart.series.map((series) => series.points)));
    expect(
      coordinates.filter((value) => typeof value === 'number' && !Number.isFinite(value)),
    ).toEqual([]);
  });

  it('prints as text with no TeX left in it', () => {
    const text = solutionText(work, 'Title', 6, true);
    expect(text).not.toMatch(UGLY);
    expect(text).not.toMatch(/[\\$]|frac\b|mathrm|Big[lr]/);
  });
});
