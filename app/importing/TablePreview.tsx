import { fullLabel, givensOf, type GivenTable } from '../../engine/inputs/givens';
import { withValues } from '../../engine/inputs/raw';
import { FACTORS } from '../../engine/inputs/spec';
import type { Imported, Target } from '../../engine/tables/import';
import '../shell/statement.css';

const MOST_ROWS = 10;
const MOST_COLUMNS = 12;

interface Props {
  readonly table: Imported;
  readonly target: Target;
}

/** The inputs as they would stand. */
export function TablePreview({ table: { changes, notes }, target: { form, inputs } }: Props) {
  const { cumulative, [FACTORS]: factors } = inputs;
  const filled = new Set(changes.map(([path]) => path));
  const tables = givensOf(form, withValues({ cumulative, factors }, changes), MOST_ROWS).filter(
    (given): given is GivenTable => given.kind === 'table' && filled.has(given.path),
  );
  return (
    <>
      <p role="status">{notes.join(' ')}</p>
      <div className="import-preview given" tabIndex={0} role="group" aria-label="Preview">
        {tables.map((table) => (
          <Table key={table.path} table={table} />
        ))}
      </div>
    </>
  );
}

function Table({ table }: { readonly table: GivenTable }) {
  const { corner, columns, rows, omitted } = table;
  const beyond = Math.max(0, columns.length - MOST_COLUMNS);
  const more = [
    omitted && `${omitted.toLocaleString('en')} more rows`,
    beyond && `${beyond} more columns`,
  ];
  return (
    <table>
      <caption>{[fullLabel(table), ...more].filter(Boolean).join(' · ')}</caption>
      <thead>
        <tr>
          {[corner, ...columns.slice(0, MOST_COLUMNS)].map((heading, at) => (
            <th key={at} scope="col">
              {heading}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map(({ heading, cells }, row) => (
          <tr key={row}>
            <th scope="row">{heading}</th>
            {cells.slice(0, MOST_COLUMNS).map(({ path, text }) => (
              <td key={path}>{text}</td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
