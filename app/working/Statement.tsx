import { passagesOf } from '../../engine/text/statement';
import '../shell/statement.css';

interface Props {
  readonly title?: string;
  readonly statement?: string;
}

export function Statement({ title, statement = '' }: Props) {
  const passages = passagesOf(statement);
  if (!title && passages.length === 0) return null;
  const heading = title && <strong>{/[.?!]$/.test(title) ? title : `${title}.`} </strong>;
  return (
    <div className="statement">
      {passages[0]?.kind !== 'paragraph' && <p>{heading}</p>}
      {passages.map((passage, at) =>
        passage.kind === 'paragraph' ? (
          <p key={at}>
            {at === 0 && heading}
            {passage.text}
          </p>
        ) : (
          <div key={at} className="given" tabIndex={0} role="group" aria-label="Given figures">
            <table>
              <thead>
                <Row cells={passage.header} scope="col" />
              </thead>
              <tbody>
                {passage.rows.map((cells, row) => (
                  <Row key={row} cells={cells} scope="row" />
                ))}
              </tbody>
            </table>
          </div>
        ),
      )}
    </div>
  );
}

function Row({
  cells,
  scope,
}: {
  readonly cells: readonly string[];
  readonly scope: 'col' | 'row';
}) {
  return (
    <tr>
      {cells.map((cell, at) =>
        cell && (scope === 'col' || at === 0) ? (
          <th key={at} scope={scope}>
            {cell}
          </th>
        ) : (
          <td key={at}>{cell}</td>
        ),
      )}
    </tr>
  );
}
