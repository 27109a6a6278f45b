/** A solution as text for a terminal. */
import { labelOf, members } from '../expression/axis';
import { TEXT } from '../expression/notation';
import { formatCell } from '../text/digits';
import { plainText, spansText } from '../text/plain-text';
import { outlineOf } from './outline';
import { toSpans } from './prose';
import { SectionWriter } from './section-writer';
import type { Block, Line, Tabulated } from './view';
import type { Work } from './work';

const WIDTH = 100;
const MOST_ROWS = 30;
const MOST_COLUMNS = 12;

/** A label must not be able to move the cursor or recolour the terminal. */
export const printable = (text: string): string => text.replace(/[^\P{Cc}\n]/gu, ' ');

export function solutionText(
  work: Work,
  title: string,
  digits: number,
  everything = false,
): string {
  const outline = outlineOf(work, everything);
  const sections = new SectionWriter({ notation: TEXT, digits, room: Infinity }).write(
    outline.sections,
  );
  const sentence = (prose: Work['answer']) => spansText(toSpans(prose, digits));
  const paragraphs = [
    `${title}\n${'='.repeat(title.length)}`,
    ...sections.flatMap((section) => [
      `${section.title}\n${'-'.repeat(section.title.length)}`,
      ...section.blocks.map((block) => blockText(block, digits)),
    ]),
    ...work.warnings.map((warning) => wrap(`Warning: ${warning.message}`)),
    wrap(`${sentence(work.answer)} ${sentence(outline.conclusion)}`),
  ];
  return printable(paragraphs.join('\n\n'));
}

const wrap = (text: string): string =>
  text.trim().replace(new RegExp(`(?=.{${WIDTH + 1}})(.{1,${WIDTH}}) `, 'g'), '$1\n');

function blockText(block: Block, digits: number): string {
  if (block.kind === 'note') return wrap(spansText(block.text));
  if (block.kind === 'line') return (block.contents ?? []).map(lineText).join('\n');
  if (block.kind === 'table') return block.contents ? tableText(block.contents, digits) : '';
  const why = block.why ? `. ${spansText(block.why)}` : '';
  return [
    wrap(block.title + (block.numerical ? ' (numerical)' : '') + why),
    ...(block.contents ?? []).map(lineText),
    ...(block.legend ? [wrap(spansText(block.legend)).replace(/^/gm, '  ')] : []),
  ].join('\n');
}

function lineText({ head, stages }: Line): string {
  const inOne = `  ${[head, ...stages].join(' = ')}`;
  if (inOne.length <= WIDTH || stages.length < 2) return inOne;
  return `  ${head} = ${stages.join(`\n  ${' '.repeat(visibleLength(head))} = `)}`;
}

const visibleLength = (text: string): number => text.replace(/\p{M}/gu, '').length;

/** The first few and the last few, with undefined where the middle was. */
function elide<Item>(items: readonly Item[], most: number): (Item | undefined)[] {
  if (items.length <= most) return [...items];
  return [...items.slice(0, most / 3), undefined, ...items.slice(-most / 3)];
}

function tableText({ rows, columns }: Tabulated, digits: number): string {
  const isFilled = (i: number) =>
    columns.some(({ values }) => !Number.isNaN(values[i - rows.first]));
  const shown = elide(members(rows).filter(isFilled), MOST_ROWS);
  const side = [rows.title, ...shown.map((i) => (i === undefined ? '…' : labelOf(rows, i)))];
  const body = elide(columns, MOST_COLUMNS).map((column) => [
    column?.symbol ? plainText(column.symbol) : (column?.title ?? '…'),
    ...shown.map((i) => {
      if (i === undefined || !column) return '…';
      const value = column.values[i - rows.first] ?? NaN;
      return Number.isNaN(value) ? '' : formatCell(value, digits, column);
    }),
  ]);
  const aligned = [side, ...body].map((cells) => {
    const width = cells.reduce((most, cell) => Math.max(most, visibleLength(cell)), 0);
    return cells.map((cell) => ' '.repeat(width - visibleLength(cell)) + cell);
  });
  const lines = side.map((_, row) => `  ${aligned.map((cells) => cells[row]).join('  ')}`);
  return lines.map((line) => line.trimEnd()).join('\n');
}
