/** A handout as a workbook: a sheet for each question, and one that lists them with their answers. */
import { paragraphsOf } from '../../text/note';
import { spansText } from '../../text/plain-text';
import { inPart } from '../../worksheets/places';
import { headingOf, isQuestion, type Handout, type Question, type Version } from '../handout';
import type { ExportOptions } from '../options';
import { LABELS, Page, SYMBOLS, VALUES } from './page';
import { cellFor, questionPage } from './question-page';
import { spotText } from './spots';
import { toXlsx } from './xlsx';

const INDEX = 'Contents';
const LONGEST_NAME = 26;

interface Sheet {
  readonly name: string;
  readonly page: Page;
  readonly question: Question;
}

/** Excel allows 31 characters and few signs, and takes no notice of case. */
function sheetName(wanted: string, taken: Set<string>): string {
  const stem = [...wanted.replace(/[^\p{L}\p{N}().,-]+/gu, ' ').trim()]
    .filter((character) => character.length === 1)
    .slice(0, LONGEST_NAME)
    .join('')
    .trim();
  let name = stem || 'Problem';
  for (let copy = 2; taken.has(name.toLowerCase()); copy++) name = `${stem} ${copy}`;
  taken.add(name.toLowerCase());
  return name;
}

/** Makes each linked input a formula that reads the earlier sheet. */
function joinLinks(sheets: readonly Sheet[]): void {
  for (const { page, question } of sheets) {
    for (const { input, from, result } of question.links) {
      const source = sheets.find((each) => each.question.id === from);
      for (const [address, entry] of page.cells) {
        if (!source || !`${address}.`.startsWith(`input:${input}.`)) continue;
        const inside = address.slice(`input:${input}`.length);
        const cell = cellFor(source.page, source.question, result + inside);
        if (!cell || entry.role !== 'input') continue;
        const formula = `'${source.name}'!${spotText(cell)}`;
        Object.assign(entry, { role: 'step', formula, format: cell.format });
      }
    }
  }
}

function list(index: Page, { seed, items }: Version, sheets: readonly Sheet[], answers: boolean) {
  if (seed !== undefined) index.section(`Version ${seed}`);
  for (const item of items) {
    index.gap();
    if (!isQuestion(item)) {
      for (const spans of paragraphsOf(item.note)) index.say('prose', spansText(spans));
      continue;
    }
    const sheet = sheets.find(({ question }) => question === item);
    index.say('section', headingOf(item));
    for (const { name, label, answer } of answers ? item.asks : []) {
      const cell = sheet && cellFor(sheet.page, item, name);
      const formula = cell && `'${sheet.name}'!${spotText(cell)}`;
      index.put(LABELS, 'label', label);
      index.put(SYMBOLS, cell ? 'step' : 'constant', answer, { formula, format: cell?.format });
      index.put(VALUES, 'aside', `Sheet “${sheet?.name}”`);
      index.row++;
    }
  }
}

/** The sheets by name, in order. */
export function pagesOf({ title, versions }: Handout, options: ExportOptions): Map<string, Page> {
  const taken = new Set([INDEX.toLowerCase(), 'history']);
  const index = new Page();
  index.say('title', title);
  const sheets = versions.flatMap((version) => {
    const prefix = version.seed === undefined ? '' : `v${version.seed} `;
    const own = version.items.filter(isQuestion).map((question) => ({
      name: sheetName(prefix + headingOf(question), taken),
      page: inPart(question.label, () => questionPage(question, options)),
      question,
    }));
    joinLinks(own);
    list(index, version, own, options.contents !== 'questions');
    return own;
  });
  const alone = versions.length === 1 && versions[0]?.items.length === 1;
  const pages = sheets.map(({ name, page }) => [name, page] as const);
  return new Map(alone ? pages : [[INDEX, index], ...pages]);
}

export const workbookOf = (handout: Handout, options: ExportOptions): Promise<Uint8Array> =>
  toXlsx(handout.title, pagesOf(handout, options));
