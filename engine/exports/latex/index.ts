/** A handout as one document for pdflatex. */
import { bookletOf, type Article, type Chapter } from '../booklet';
import type { Handout } from '../handout';
import type { ExportOptions } from '../options';
import type { Piece } from '../pieces';
import { latexChart } from './chart';
import { preamble } from './preamble';
import { latexTable } from './table';
import { latexLine, latexSpans } from './text';

/** The text is 166 mm wide and a digit 5 pt, less a margin for the printer's estimates of width. */
const ROOM = 80;

function pieceTex(piece: Piece): string {
  switch (piece.kind) {
    case 'heading':
      return `\\subsubsection*{${latexLine(piece.text)}}`;
    case 'paragraph': {
      const lead = piece.lead ? `\\textbf{${latexLine(piece.lead)}} ` : '';
      return `${lead}${latexSpans(piece.spans)}${piece.keep ? '\\par\\nopagebreak' : ''}`;
    }
    case 'line': {
      const stages = piece.line.stages.map((stage) => `%\n  \\stage{${stage}}`);
      const lead = piece.lead ? `[{\\textbf{${latexLine(piece.lead)}}\\quad}]` : '';
      return `\\working${lead}{${piece.line.head}}{${stages.join('')}}`;
    }
    case 'table':
      return latexTable(piece.table);
    case 'chart':
      return latexChart(piece.chart);
  }
}

const articleTex = ({ heading, pieces }: Article): string[] => [
  heading ? `\\subsection*{${latexLine(heading)}}` : '\\medskip',
  ...pieces.map(pieceTex),
];

const chapterTex = ({ title, subtitle, articles }: Chapter): string[] => [
  `\\clearpage\\section*{${latexLine(title)}}`,
  ...(subtitle ? [`{\\large ${latexLine(subtitle)}}`] : []),
  ...articles.flatMap(articleTex),
];

export function latexOf(handout: Handout, options: ExportOptions): string {
  const chapters = bookletOf(handout, options, ROOM);
  const pieces = chapters.flatMap(({ articles }) => articles.flatMap((each) => each.pieces));
  return [
    preamble(pieces.some(({ kind }) => kind === 'chart')),
    '\\begin{document}\\raggedright',
    ...chapters.flatMap(chapterTex),
    '\\end{document}\n',
  ].join('\n\n');
}
