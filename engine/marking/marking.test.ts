import katex from 'katex';
import { describe, expect, it } from 'vitest';
import { METHODS } from '../catalogue';
import { workOut } from '../catalogue/solve';
import { TEX } from '../expression/notation';
import { withValue } from '../inputs/raw';
import { cellIn } from '../method/results';
import { seededRandom } from '../numerics/random';
import { generate, practiceFor, schemeOf } from '../testing/bound';
import { attempt } from '../text/input-error';
import { spansText } from '../text/plain-text';
import { evaluate, pathOf } from '../working';
import { mark } from './marking';
import { partsOf } from './parts';

const DISPLAY = { notation: TEX, digits: 6, room: 72 };

const marked = (scheme, answers) =>
  mark(
    scheme,
    Object.entries(answers).map(([name, value]) => ({ name, text: String(value) })),
    DISPLAY,
  );

const verdicts = (scheme, answers) => marked(scheme, answers).map(({ verdict }) => verdict);

const typed = (value, figures = 5) =>
  typeof value === 'number' ? value.toPrecision(figures) : value;

/** What a student gets for each part by working forwards with something changed. */
function workedWith({ scheme, names }, options) {
  const { solveFor, ...problem } = scheme.problem;
  const inputs = solveFor
    ? withValue(problem.inputs, solveFor.input, scheme.goal.root.value)
    : problem.inputs;
  const { work } = attempt(() => workOut({ ...problem, inputs }, options));
  const cells = names
    .map((name) => [name, scheme.find(name)])
    .filter(([, cell]) => typeof cell === 'object');
  const values = cells.map(([name, cell]) => [name, work && cellIn(work, pathOf(cell))?.value]);
  return Object.fromEntries(values.filter(([, value]) => Number.isFinite(value)));
}

const roundingTo = (figures) => ({
  rewrite(_, expression, table) {
    const value = evaluate(expression);
    return Number.isInteger(value) || !Number.isFinite(value) || table.identity.years
      ? undefined
      : Number(value.toPrecision(figures));
  },
});

const differs = (a, b, share) => Math.abs(a - b) > share * Math.abs(b);

describe.each(METHODS.map(({ description }) => description.id))('marking %s', (method) => {
  const practice = practiceFor(method);
  const setOf = (seed) => {
    const scheme = schemeOf(generate(method, seed));
    const parts = partsOf(scheme, DISPLAY);
    const names = [...parts.steps, ...parts.answers].map(({ name }) => name);
    const valueOf = (name) => scheme.find(name).value ?? scheme.find(name);
    return { scheme, parts, names, valueOf };
  };
  let cache;
  const sets = () =>
    (cache ??= Array.from({ length: 4 * Object.keys(practice.kinds).length }, (_, at) =>
      setOf(at + 1),
    ));

  it('accepts the right answers, and those from rounded steps', () => {
    for (const set of sets()) {
      const { scheme, names, valueOf } = set;
      const exact = Object.fromEntries(names.map((name) => [name, typed(valueOf(name), 4)]));
      expect(verdicts(scheme, exact)).toEqual(names.map(() => 'right'));

      // Four figures, or more where a subtraction would leave nothing.
      const rounded = [4, 5, 6, 7]
        .map((figures) => workedWith(set, roundingTo(figures)))
        .find((values) =>
          Object.entries(values).every(([name, value]) => !differs(value, valueOf(name), 0.02)),
        );
      for (const [name, value] of Object.entries(rounded))
        expect(
          verdicts(scheme, { [name]: value }),
          `${name} = ${value} for ${valueOf(name)}`,
        ).toEqual(['right']);
    }
  });

  it('carries a wrong step forward', () => {
    for (const set of sets()) {
      const [first] = set.parts.steps;
      if (!first) continue;
      const path = pathOf(set.scheme.find(first.name));
      const slip = set.valueOf(first.name) * 0.93;
      const answers = workedWith(set, { rewrite: (each) => (each === path ? slip : undefined) });
      const marks = verdicts(set.scheme, answers);
      Object.entries(answers).forEach(([name, value], at) => {
        if (name === first.name) expect(marks[at]).toBe('wrong');
        else if (differs(value, set.valueOf(name), 0.02)) expect(marks[at], name).toBe('follows');
        else expect(marks[at], name).not.toBe('wrong');
      });
    }
  });

  it('diagnoses each named mistake from one answer alone', () => {
    const made = new Set();
    const diagnosed = new Set();
    for (const set of sets()) {
      for (const { key, message } of set.scheme.work.mistakes) {
        for (const [name, value] of Object.entries(workedWith(set, { commit: key }))) {
          if (!differs(value, set.valueOf(name), 0.002) || value === 0 || diagnosed.has(message))
            continue;
          made.add(message);
          const [{ verdict, diagnosis }] = marked(set.scheme, { [name]: typed(value, 6) });
          expect(verdict, `${key} in ${name}`).toBe('wrong');
          if (diagnosis?.id !== `${method}:${key}`) continue;
          diagnosed.add(message);
          expect(diagnosis.lines.wrong.stages).not.toEqual(diagnosis.lines.right.stages);
          katex.renderToString(diagnosis.lines.wrong.stages.join('='), { strict: 'error' });
        }
      }
    }
    expect(made.size).toBeGreaterThan(0);
    expect([...made].filter((message) => !diagnosed.has(message))).toEqual([]);
  });

  it('fails random wrong answers, and explains under 5% of them', () => {
    const { uniform } = seededRandom(5);
    const numeric = sets().flatMap(({ scheme, parts, valueOf }) =>
      parts.answers
        .filter(({ options }) => !options)
        .map(({ name }) => ({ scheme, name, value: valueOf(name) })),
    );
    const marks = Array.from({ length: 80 }, (_, at) => {
      const { scheme, name, value } = numeric[at % numeric.length];
      const factor = (1.03 + 0.6 * uniform()) ** (uniform() < 0.5 ? -1 : 1);
      return marked(scheme, { [name]: typed(value * factor, 4) })[0];
    });
    expect(marks.filter(({ verdict }) => verdict !== 'wrong')).toEqual([]);
    expect(marks.filter(({ diagnosis }) => diagnosis).length / marks.length).toBeLessThan(0.05);
  });

  it('has hints that end with the value', () => {
    for (const { parts } of sets()) {
      for (const { hints, label } of parts.answers) {
        expect([hints[0].title, hints.at(-1).title], label).toEqual([
          'The idea',
          expect.stringMatching(/^The (value|answer)$/),
        ]);
      }
    }
  });
});

describe('marking a problem of one’s own', () => {
  const paperOf = (method, inputs, solveFor?) => schemeOf({ format: 1, method, inputs, solveFor });
  const diagnosisOf = (scheme, answers) =>
    spansText(marked(scheme, answers).at(-1).diagnosis?.message ?? []);
  const BOOK = { mean: 791, epv: 6362000, vhm: 341200, claims: [0, 0, 0, 0, 0, 0, 0, 0] };
  const book = paperOf('buhlmann', BOOK);

  it.each(['30.02%', '0.300', '0.30', '8/26.646', '8/(8+6362000/341200)'])(
    'reads %s as right',
    (credibility) => expect(verdicts(book, { credibility })).toEqual(['right']),
  );

  it.each(['0.3022', '0.31', '0'])('does not pass %s', (credibility) =>
    expect(verdicts(book, { credibility })).toEqual(['wrong']),
  );

  it('says what cannot be read, and what is not a result', () => {
    expect(marked(book, { premium: 'lots' })[0]).toMatchObject({
      verdict: 'unreadable',
      message: expect.stringContaining('lots'),
    });
    expect(() => marked(book, { profit: 1 })).toThrow(/no single result called “profit”/);
  });

  it('marks in the order of the working, whatever the order of the answers', () =>
    expect(verdicts(book, { premium: 474.6, credibility: 0.4 })).toEqual(['follows', 'wrong']));

  it.each([
    [{ credibility: 30.02 }, /100 times too large/],
    [{ credibility: 0.6998 }, /1 minus/],
    [{ premium: 1028.5 }, /sign is wrong/],
    [{ premium: 18.646 }, /earlier step/],
    [{ credibility: 0.4, premium: 316.4 }, /swapped/],
    [{ premium: 612.3 }, /^$/],
  ])('explains %j', (answers, message) => expect(diagnosisOf(book, answers)).toMatch(message));

  // The slips in the model solutions, and those that their examiners report.
  it.each([
    [
      'percentile-match',
      { family: 'weibull', fixed: { tau: 0.6 }, points: [{ x: 1200, p: 0.19 }] },
      { 'parameters.theta': 3054.6 },
      /reciprocal/,
    ],
    [
      'gpd-tail',
      {
        xi: 0.2,
        threshold: 5e6,
        exceedance: 0.06,
        second: { level: 1e7, exceedance: 0.0002 },
        layer: { attachment: 5e6, limit: 5e6 },
      },
      { layerCost: '580,969' },
      /given that the layer pays/,
    ],
    [
      'rate-change',
      { losses: 839.4, fixedExpenses: 35, earnedPremium: 1018.6, permissibleLossRatio: 0.8 },
      { rateChange: '3.01%' },
      /fixed expenses/,
    ],
    // 150 × ((200/100 + 330/300) / 2 − 1).
    [
      'chain-ladder',
      { triangle: [[100, 200], [300, 330], [150]] },
      { totalReserve: 82.5 },
      /averaged plainly/,
    ],
  ])('explains a known slip in %s', (method, inputs, answers, message) =>
    expect(diagnosisOf(paperOf(method, inputs), answers)).toMatch(message),
  );

  it('marks a verdict against the student’s own statistic', () => {
    const models = [
      { parameters: 1, logLikelihood: -7923.55 },
      { parameters: 2, logLikelihood: -7921.5 },
    ];
    const scheme = paperOf('model-selection', { n: 1000, models, nested: [0, 1] });
    expect(verdicts(scheme, { rejected: 'reject' })).toEqual(['right']);
    expect(verdicts(scheme, { rejected: 'no' })).toEqual(['wrong']);
    expect(verdicts(scheme, { likelihoodRatio: 2.05, rejected: 'Do not reject' })).toEqual([
      'wrong',
      'follows',
    ]);
  });

  it('marks and diagnoses a root', () => {
    const scheme = paperOf('buhlmann', BOOK, { input: 'epv', result: 'premium', target: 500 });
    // Z = 291/791, so k = 8 × 500/291. With the weights swapped, k = 8 × 291/500.
    expect(verdicts(scheme, { solved: '4.69m' })).toEqual(['right']);
    expect(diagnosisOf(scheme, { solved: (341200 * 8 * 291) / 500 })).toMatch(/swapped/);
  });
});
