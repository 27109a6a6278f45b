/** The one reader behind paste, the Import button and `--input`. */
import { classCount, factorShapes, levelsOf } from '../../inputs/classes';
import { joinPath, valueAt, withValues } from '../../inputs/raw';
import { NAME, specAt, type FormSpec, type RawInputs } from '../../inputs/spec';
import type { ListSpec, RecordsSpec, TableSpec } from '../../inputs/spec';
import { formatNumber } from '../../working/digits';
import { refuse } from '../../working/input-error';
import { columnOf } from './column';
import { frameOf, isText, widthOf, type Frame } from './frame';
import { labelledTable, type Labelled } from './labelled';
import { readSheet, type Cell, type SheetOptions } from './sheet';
import { triangleTable, type TriangleTable } from './triangle';

export interface ImportOptions extends SheetOptions {
  /** The heading, or the number from 1, of the column that holds the values. */
  readonly column?: string;
}

export interface Imported {
  /** The inputs to set, by dotted path: the table itself, and any labels or premiums with it. */
  readonly changes: readonly (readonly [path: string, value: unknown])[];
  /** How the table was understood. */
  readonly notes: readonly string[];
  /** It came with headings or labels, so it is a whole table and not a block of cells. */
  readonly headed: boolean;
}

export interface Target {
  readonly form: FormSpec;
  readonly path: string;
  readonly inputs: RawInputs;
}

export function importTable(text: string, target: Target, options: ImportOptions = {}): Imported {
  const spec = specAt(target.form, target.path);
  const frame = frameOf(readSheet(text, options));
  switch (spec?.kind) {
    case 'triangle':
      return twoWay(triangleTable(frame, options.column), spec, target);
    case 'table':
      return twoWay(labelledTable(frame, false), spec, target);
    case 'list':
      return oneWay(frame, spec, target, options.column);
    case 'records':
      return recordRows(frame, spec, target);
    case 'by-class':
      return classRows(labelledTable(frame, false), target);
    default:
      refuse(target.path, `“${target.path}” cannot be read from a table.`);
  }
}

const labelsOf = (cells?: readonly Cell[]) => cells?.map((cell) => String(cell ?? ''));

function twoWay(table: TriangleTable, spec: TableSpec, { form, path }: Target): Imported {
  const [down, across] = spec.dimensions;
  const width = widthOf(table.rows);
  const changes: [string, unknown][] = [[path, table.rows]];
  const notes = [`Read ${table.rows.length} rows and ${width} columns.`, ...table.notes];

  // A triangle's old labels go with it; a second table of the same risks leaves them be.
  const replace = (labels: unknown) => labels !== undefined || spec.kind === 'triangle';
  const [side, top] = [labelsOf(table.down), labelsOf(table.across?.slice(0, width))];
  if (down.labels && replace(side)) changes.push([down.labels, side]);
  if (across.labels && replace(top)) changes.push([across.labels, top]);

  if (table.premiums) {
    const wanted = specAt(form, 'premiums') !== undefined;
    if (wanted) changes.push(['premiums', table.premiums]);
    notes.push(`The premium column was ${wanted ? 'read as the premiums' : 'left out'}.`);
  }
  return { changes, notes, headed: Boolean(table.down ?? table.across) };
}

function oneWay(frame: Frame, spec: ListSpec, { path }: Target, column?: string): Imported {
  const { values, name } = columnOf(frame, column);
  const from = name ? ` from the column “${name}”` : '';
  return {
    changes: [[path, values]],
    notes: [`${spec.label}: read ${formatNumber(values.length)} values${from}.`, ...frame.notes],
    headed: frame.header !== undefined,
  };
}

function recordRows({ header, body, notes }: Frame, spec: RecordsSpec, target: Target): Imported {
  const hasNames = spec.named && body.some(([first]) => first !== undefined && isText(first));
  const skipped = hasNames ? 1 : 0;
  const positions = spec.columns.map(({ key, label }, position) => {
    const names = [key, label].map((name) => name.toLowerCase());
    const matches = (cell: Cell) => isText(cell) && names.includes(cell.toLowerCase());
    return header ? header.findIndex(matches) : skipped + position;
  });
  const unread = widthOf(body) - skipped - positions.filter((at) => at >= 0).length;
  if (positions[0] === -1 || (unread > 0 && (!header || positions.includes(-1)))) {
    const keys = spec.columns.map((column) => column.key).join(', ');
    refuse(target.path, `${spec.label} needs columns headed ${keys}, or just those in that order.`);
  }
  const rows = body.map((row) => ({
    ...(hasNames && { [NAME]: String(row[0] ?? '') }),
    ...Object.fromEntries(
      spec.columns.map(({ key }, at) => [key, row[positions[at] ?? -1] ?? null]),
    ),
  }));
  return {
    changes: [[target.path, rows]],
    notes: [`Read ${formatNumber(rows.length)} rows.`, ...notes],
    headed: header !== undefined,
  };
}

function classRows(table: Labelled, { path, inputs }: Target): Imported {
  const shapes = factorShapes(inputs);
  const count = classCount(shapes);
  const across = shapes.length > 1 ? (shapes.at(-1)?.levels.length ?? 1) : 1;
  const fits = widthOf(table.rows) === across && table.rows.length * across === count;
  if (!fits) {
    refuse(path, `The rating factors call for ${count / across} rows and ${across} columns here.`);
  }
  const cells = Array.from({ length: count }, (_, offset) => {
    const cell = table.rows[Math.floor(offset / across)]?.[offset % across] ?? null;
    return [joinPath('table', ...levelsOf(shapes, offset)), cell] as const;
  });
  return {
    changes: [[path, valueAt(withValues({}, cells), 'table')]],
    notes: [`Read ${count} classes, in the order of the levels.`, ...table.notes],
    headed: Boolean(table.down ?? table.across),
  };
}
