import { describe, expect, test } from 'vitest';
import { PAPERS } from '../../engine/catalogue/papers';
import { pagesOf } from '../../engine/exports/workbook';
import { REMARKS } from '../../engine/exports/workbook/question-page';
import { spotText } from '../../engine/exports/workbook/spots';
import { withValues } from '../../engine/inputs/raw';
import { cellIn } from '../../engine/method/results';
import { exported, handoutOf, schemeOf } from '../../engine/testing/bound';
import { HOSTILE, HOSTILE_TEXTS } from '../../engine/testing/hostile';
import { EXAMPLES, OPTIONS } from '../../engine/testing/materials';
import { attempt } from '../../engine/text/input-error';
import { combined } from '../../engine/worksheets/worksheet';
import { recalculated } from './tools';

/** Every example of these has an optimiser, a simulation or a linear system between its inputs and its answer. */
const OPTIMISED = [
  'gev-fit',
  'gpd-fit',
  'odp-bootstrap',
  'clark',
  'compare-reserves',
  'shifting-parameters',
];

const problems = EXAMPLES.flat();
const material = combined('Every example', problems);
const pages = [...pagesOf(handoutOf(material, OPTIONS), OPTIONS).values()].slice(1);
const workbook = await exported(material, 'xlsx', OPTIONS);

const agree = (got, wanted) =>
  typeof got === 'number' && Math.abs(got - wanted) <= 1e-7 * Math.abs(wanted) + 1e-11;

/** The cells at which a sheet and the engine differ, among the steps or only the answers. */
function differences(sheet, page, scheme, onlyAnswers = false) {
  const answers = new Set(answersOn(page).map(({ formula }) => formula));
  return [...page.cells].flatMap(([address, entry]) => {
    if (!address.startsWith('step:') || (onlyAnswers && !answers.has(spotText(entry)))) return [];
    const wanted = cellIn(scheme.work, address.slice('step:'.length))?.value;
    const got = sheet.rows[entry.row]?.[entry.column];
    const same = Number.isFinite(wanted) ? agree(got, wanted) : Math.abs(got) >= 1e99;
    return same ? [] : [`${address} = ${entry.formula}: ${got}, not ${wanted}`];
  });
}

function answersOn({ entries }) {
  const end = entries.findIndex(({ value }) => value === 'Inputs');
  return entries.slice(0, end).filter(({ formula }) => formula);
}

/** A test of ranks moves only when the order changes. */
const REORDERING = {
  'development-correlation': ['triangle.1.0', 3],
  'calendar-year-test': ['triangle.1.6', 0.2],
};

/** Its p-value has a term for each count, so the sheet says that only the counts follow a large change. */
const PROMISED = { 'calendar-year-test': /^step:(above|below)\b/ };

/** Changes one cell of every input that the sheet offers to change, so far as the engine accepts it. */
function changed(problem, page) {
  const inputs = [...page.cells]
    .filter(
      ([address, { role, value }]) => address.startsWith('input:') && role === 'input' && value,
    )
    .map(([address]) => address.slice('input:'.length));
  const lastOfEach = new Map(inputs.map((path) => [path.replace(/(\.\d+)+$/, ''), [path, 1.001]]));
  const reordering = REORDERING[problem.method];
  const moves = inputs.includes(reordering?.[0]) ? [reordering] : [...lastOfEach.values()];
  const typed = new Map();
  let scheme = schemeOf(problem);
  for (const [path, factor] of problem.solveFor ? [] : moves) {
    const entry = page.cells.get(`input:${path}`);
    const value = entry.value * factor;
    const moved = withValues(scheme.problem.inputs, [[path, value]]);
    const next = attempt(() => schemeOf({ ...problem, inputs: moved }));
    if ('faults' in next || !Number.isFinite(value)) continue;
    typed.set(spotText(entry), value);
    scheme = next;
  }
  return { typed, scheme };
}

const changes = problems.map((problem, at) => changed(problem, pages[at]));
const [before, after] = (
  await Promise.all([
    recalculated(workbook),
    recalculated(workbook, [undefined, ...changes.map(({ typed }) => typed)]),
  ])
).map((sheets) => sheets.slice(1));

describe.each(EXAMPLES.map(([{ method }]) => method))('%s', (method) => {
  const own = [...problems.keys()].filter((at) => problems[at].method === method);

  test('LibreOffice gets every step of every example', () => {
    for (const at of own) {
      expect(differences(before[at], pages[at], schemeOf(problems[at]))).toEqual([]);
    }
  });

  test('it follows the engine when inputs are changed', () => {
    for (const at of own) {
      const partly = pages[at].entries.some(({ value }) => value === REMARKS.partly);
      const found = differences(after[at], pages[at], changes[at].scheme, partly);
      expect(found.filter((each) => PROMISED[method]?.test(each) ?? true)).toEqual([]);
    }
    const answerMoved = (at) =>
      answersOn(pages[at]).some(
        ({ row, column }) => before[at].rows[row][column] !== after[at].rows[row][column],
      );
    if (!OPTIMISED.includes(method)) expect(own.some(answerMoved)).toBe(true);
  });
});

test('a change on one sheet of a linked worksheet reaches the part that takes from it', async () => {
  const sheets = pagesOf(handoutOf(PAPERS.astam, OPTIONS), OPTIONS);
  const at = (label) => [...sheets.keys()].findIndex((name) => name.startsWith(label));
  const premium = [...sheets.values()][at('5(c)')].cells.get('input:earnedPremiums.0');
  const typed = Object.assign([], { [at('5(c)')]: new Map([[spotText(premium), 320]]) });
  const result = await recalculated(await exported(PAPERS.astam, 'xlsx', OPTIONS), typed);
  // The paper's own figures, with 100 more of 2019's premium at its on-level factor.
  const wanted = (839.4 + 35) / (1018.6 + 100 * 1.1024) / 0.8 - 1;
  const [, , got] = result[at('5(d)')].rows.find(([label]) =>
    /^(Indicated )?rate change/i.test(label),
  );
  expect(got).toBeCloseTo(wanted, 3);
});

test('a user’s text stays text', async () => {
  const sheets = await recalculated(await exported(HOSTILE, 'xlsx', OPTIONS));
  const cells = sheets[1].rows.flat();
  for (const typed of HOSTILE_TEXTS) expect(cells).toContain(typed);
});
