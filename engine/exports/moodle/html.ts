/** Pieces of a question or a solution as HTML, with maths for Moodle's MathJax filter. */
import type { Span } from '../../text/span';
import { alignedTex } from '../../working/step-lines';
import { markupText } from '../escaping';
import type { Piece } from '../pieces';
import type { Printed } from '../printed-table';
import { withoutEmoticons } from './emoticons';

export const WORD_JOINER = '&#8288;';

/**
 * A brace could open an embedded answer, and a backslash or two dollars a formula. MathJax reads
 * the decoded text, so those are split by a word joiner, which does not show.
 */
export const htmlText = (text: string): string =>
  withoutEmoticons(markupText(text), WORD_JOINER)
    .replaceAll('{', '&#123;')
    .replace(/\\|\$(?=\$)/g, `$&${WORD_JOINER}`)
    .replaceAll('\n', '<br>');

const maths = (tex: string): string =>
  markupText(withoutEmoticons(tex.replace(/\\allowbreak\b/g, ''), '{}'));

export const htmlSpans = (spans: readonly Span[]): string =>
  spans.map((span) => ('tex' in span ? `\\(${maths(span.tex)}\\)` : htmlText(span.text))).join('');

function htmlTable({ across, header, rows, omission }: Printed): string {
  const row = (cells: readonly string[]) => `<tr>${cells.join('')}</tr>`;
  const top = [
    across ? row([`<td></td><th colspan="${header.length - 1}">${htmlText(across)}</th>`]) : '',
    row(
      header.map(
        (spans) => `<th scope="col">${spans.map((span) => htmlSpans([span])).join(' ')}</th>`,
      ),
    ),
  ];
  const body = rows.map((cells) =>
    row(
      cells.map(({ text }, at) =>
        at === 0 ? `<th scope="row">${htmlText(text)}</th>` : `<td>${htmlText(text)}</td>`,
      ),
    ),
  );
  return [
    '<table class="table table-sm" style="width: auto; text-align: right">',
    `<thead>${top.join('')}</thead><tbody>${body.join('')}</tbody></table>`,
    omission ? `<p>${htmlText(omission)}</p>` : '',
  ].join('');
}

function pieceHtml(piece: Piece): string {
  switch (piece.kind) {
    case 'heading':
      return `<h5>${htmlText(piece.text)}</h5>`;
    case 'paragraph':
      return `<p>${piece.lead ? `<strong>${htmlText(piece.lead)}</strong> ` : ''}${htmlSpans(piece.spans)}</p>`;
    case 'line':
      return `<p>${piece.lead ? `<strong>${htmlText(piece.lead)}</strong> ` : ''}\\(\\displaystyle ${maths(alignedTex([piece.line], 'aligned'))}\\)</p>`;
    case 'table':
      return htmlTable(piece.table);
    case 'chart':
      return '';
  }
}

export const htmlOf = (pieces: readonly Piece[]): string => pieces.map(pieceHtml).join('\n');
