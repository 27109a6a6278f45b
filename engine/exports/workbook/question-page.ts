/** One question on a sheet: its wording, its answers, and the calculation behind them. */
import { cellsOf, givensOf, type Given } from '../../inputs/givens';
import { plainText } from '../../text/plain-text';
import { passagesOf } from '../../text/statement';
import { headingOf, type Question } from '../handout';
import type { ExportOptions } from '../options';
import type { Ask } from '../posing';
import { putCalculation } from './calculation';
import { putInputs } from './input-cells';
import { livenessIn, type Liveness } from './liveness';
import { LABELS, Page, SYMBOLS, VALUES, type Entry } from './page';
import { spotText } from './spots';

const KEY =
  'Blue cells are inputs: change one and the formulas follow. Grey cells are constants, which do ' +
  'not. The formulas are those that apply to these numbers, so export again after a change that ' +
  'adds a row or crosses a condition in the working.';

export const REMARKS: Readonly<Record<Liveness, string>> = {
  live: '',
  partly: 'The answer follows this, but some other steps may not.',
  nearby: 'A large change here calls for other formulas: make it in Workings.',
  fixed: 'Fixed: this chooses a formula or feeds a constant, so change it in Workings.',
};

function putWording(page: Page, question: Question): void {
  page.say('title', headingOf(question));
  for (const passage of passagesOf(question.statement)) {
    if (passage.kind === 'paragraph') page.say('prose', passage.text);
    else
      for (const row of [passage.header, ...passage.rows])
        page.headings(row[0] ?? '', row.slice(1));
  }
}

function putAsk(page: Page, ask: Ask, value: Entry['value']): Entry {
  page.put(LABELS, 'label', ask.label);
  page.put(SYMBOLS, 'label', plainText(ask.symbol ?? ''));
  const entry = page.put(VALUES, 'step', value);
  page.row++;
  return entry;
}

/** The cell that holds a result. */
export function cellFor(page: Page, { scheme }: Question, name: string): Entry | undefined {
  const found = scheme.find(name);
  if (typeof found !== 'object') return undefined;
  return page.cells.get(found.table.address(found.subscripts.map(Number)));
}

function remarkOnInputs(
  page: Page,
  question: Question,
  remarks: Map<Given, Entry>,
  options: ExportOptions,
) {
  const { scheme } = question;
  const livenessOf = livenessIn(question, options);
  for (const [given, remark] of remarks) {
    if (given.path === scheme.goal?.input) {
      remark.value = 'The unknown. Goal Seek on the constant below finds it again.';
      continue;
    }
    // Every input moves the root of a backward problem, though its formulas are as live as any.
    const liveness = scheme.goal ? 'live' : livenessOf(given);
    remark.value = REMARKS[liveness];
    if (liveness !== 'fixed') continue;
    for (const { path } of cellsOf(given)) {
      const entry = page.cells.get(`input:${path}`);
      if (entry?.role === 'input') entry.role = 'constant';
    }
  }
}

/** The inputs and a space for each answer, for a student to work beneath. */
function blankPage(question: Question): Page {
  const page = new Page();
  putWording(page, question);
  const { method, problem } = question.scheme;
  const listed = question.givens.some((given) => given.kind === 'table' && given.omitted > 0)
    ? givensOf(method.description.form, problem.inputs)
    : question.givens;
  if (listed.length > 0) putInputs(page, listed);
  page.section('Find');
  for (const ask of question.asks) putAsk(page, ask, '').role = 'input';
  return page;
}

export function questionPage(question: Question, options: ExportOptions): Page {
  if (options.contents === 'questions') return blankPage(question);
  const page = new Page();
  putWording(page, question);
  page.say('prose', KEY);
  page.section('Answer');
  const answers = question.asks.map((ask) => [ask, putAsk(page, ask, ask.answer)] as const);

  remarkOnInputs(page, question, putCalculation(page, question.scheme, options), options);
  for (const [{ name }, entry] of answers) {
    const source = cellFor(page, question, name);
    if (source) Object.assign(entry, { formula: spotText(source), format: source.format });
    else entry.role = 'constant';
  }
  return page;
}
