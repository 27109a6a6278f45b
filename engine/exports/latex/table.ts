/** A table, cut into blocks that each fit the page. */
import { spansText } from '../../text/plain-text';
import type { Span } from '../../text/span';
import type { Printed, PrintedCell } from '../printed-table';
import { latexLine } from './text';

/** In widths of a digit. */
const ROOM = 92;
const PADDING = 2.5;
const NARROWEST_HEADING = 14;
const LONGEST_CELL = 40;
const ROWS_A_BLOCK = 31;

function headingLines(spans: readonly Span[]): Span[] {
  return spans.flatMap((span): Span[] => {
    if ('tex' in span) return [span];
    const lines = span.text.match(new RegExp(`\\S.{0,${NARROWEST_HEADING}}(?=\\s|$)|\\S+`, 'g'));
    return (lines ?? []).map((text) => ({ text }));
  });
}

function headingTex(spans: readonly Span[], side: string): string {
  const lines = headingLines(spans).map((span) =>
    'tex' in span ? `\\(${span.tex}\\)` : latexLine(span.text),
  );
  return lines.length > 1 ? `\\stacked{${side}}{${lines.join('\\\\')}}` : lines.join('');
}

function cellTex(cell: PrintedCell | undefined): string {
  const text = latexLine(cell?.text ?? '');
  if ((cell?.text.length ?? 0) > LONGEST_CELL) return `\\parbox[t]{18em}{\\raggedright ${text}}`;
  return cell?.projected && text ? `\\textit{${text}}` : text;
}

/** The columns after the first, in runs that fit beside it. */
function columnRuns({ header, rows }: Printed): number[][] {
  const count = Math.max(header.length, ...rows.map((row) => row.length));
  const widthOf = (column: number) => {
    const lines = headingLines(header[column] ?? []).map((span) => spansText([span]));
    const texts = [...lines, ...rows.map((row) => row[column]?.text ?? '')];
    return Math.min(LONGEST_CELL, Math.max(...texts.map(({ length }) => length))) + PADDING;
  };
  const runs: number[][] = [[]];
  let used = widthOf(0);
  for (let column = 1; column < count; column++) {
    if (used + widthOf(column) > ROOM && runs.at(-1)?.length) {
      runs.push([]);
      used = widthOf(0);
    }
    used += widthOf(column);
    runs.at(-1)?.push(column);
  }
  return runs;
}

export function latexTable(table: Printed): string {
  const { header, across, omission } = table;
  const blocks = columnRuns(table).flatMap((run, at) => {
    const columns = [0, ...run];
    const rows = table.rows.filter((row) => at === 0 || run.some((column) => row[column]?.text));
    const top = [
      ...(across ? [` & \\multicolumn{${run.length}}{l}{${latexLine(across)}} \\\\`] : []),
      `${columns.map((column) => headingTex(header[column] ?? [], column ? 'r' : 'l')).join(' & ')} \\\\`,
    ];
    return Array.from({ length: Math.ceil(rows.length / ROWS_A_BLOCK) }, (_, block) => [
      `\\fitted{\\begin{tabular}{l${'r'.repeat(run.length)}}\\toprule`,
      ...top,
      '\\midrule',
      ...rows
        .slice(block * ROWS_A_BLOCK, (block + 1) * ROWS_A_BLOCK)
        .map((row) => `${columns.map((column) => cellTex(row[column])).join(' & ')} \\\\`),
      '\\bottomrule\\end{tabular}}',
    ]);
  });
  return [...blocks.flat(), ...(omission ? [`{\\small ${latexLine(omission)}}`] : [])].join('\n');
}
