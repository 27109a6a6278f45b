/** A question or a solution as it is handed out: nothing to point at, and nothing left for later. */
import type { Piece } from '../../engine/exports/pieces';
import type { Printed } from '../../engine/exports/printed-table';
import { Figure } from '../charts/on-demand';
import { LineOfWorking } from './LineOfWorking';
import { Spans } from './Spans';
import './pieces.css';
import '../shell/statement.css';
import './working.css';

export function Pieces({ pieces }: { readonly pieces: readonly Piece[] }) {
  return (
    <div className="pieces">
      {pieces.map((piece, at) => (
        <OnePiece key={at} piece={piece} />
      ))}
    </div>
  );
}

function OnePiece({ piece }: { readonly piece: Piece }) {
  switch (piece.kind) {
    case 'heading':
      return <p className="heading">{piece.text}</p>;
    case 'paragraph':
      return (
        <p data-keep={piece.keep || undefined}>
          {piece.lead && <strong>{piece.lead} </strong>}
          <Spans spans={piece.spans} />
        </p>
      );
    case 'line':
      return (
        <div className="run-in">
          {piece.lead && <strong>{piece.lead}</strong>}
          <LineOfWorking line={{ ...piece.line, address: undefined }} />
        </div>
      );
    case 'table':
      return <Table table={piece.table} />;
    case 'chart':
      return (
        <div className="printed-chart">
          <strong>{piece.chart.title}</strong>
          <Figure chart={{ ...piece.chart, picks: undefined }} />
        </div>
      );
  }
}

function Table({ table: { across, header, rows, omission } }: { readonly table: Printed }) {
  return (
    <div className="given" tabIndex={0} role="group" aria-label="Table">
      <table>
        <thead>
          {across && (
            <tr>
              <td />
              <th colSpan={header.length - 1} className="across">
                {across}
              </th>
            </tr>
          )}
          <tr>
            {header.map((spans, at) =>
              spans.some((span) => 'tex' in span || span.text) ? (
                <th key={at} scope="col">
                  <Spans spans={spans} />
                </th>
              ) : (
                <td key={at} />
              ),
            )}
          </tr>
        </thead>
        <tbody>
          {rows.map(([heading, ...cells], row) => (
            <tr key={row}>
              <th scope="row">{heading?.text}</th>
              {cells.map(({ text, projected }, at) => (
                <td key={at}>{projected ? <i>{text}</i> : text}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      {omission && <p className="hint">{omission}</p>}
    </div>
  );
}
