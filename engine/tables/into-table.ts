/** A two-way table as changes to the inputs: risks by year, with their exposures if it has them. */
import { follows } from '../inputs/outdated';
import { specAt, type Dimension, type TableSpec } from '../inputs/spec';
import { refuse } from '../text/input-error';
import { isPeriod, mostly, offsets, plainWords, quoted, widthOf, type Row } from './cells';
import type { Reading } from './choices';
import { inOrder } from './dated';
import type { Frame } from './frame';
import { EXPOSURE, isExposure, upright, withColumns, withRows, type Labelled } from './labelled';
import { entriesOf, keysOf, longColumns, pivoted } from './long';
import { isReordering, joined, placesOf } from './matching';
import { onePart, partsOf, type Part } from './parts';
import { withoutStrayColumns } from './strays';
import { labelsAlong, type Changes, type Target } from './target';

const EXPOSURES = 'exposures';
const PER_UNIT = 'values';
const TOTALS = 'totals';

const textsOf = (cells?: Row) => cells?.map((cell) => String(cell ?? ''));

/** Puts a table in the order of the labels along its sides. */
export function placed(
  given: Labelled,
  spec: TableSpec,
  target: Target,
  reading: Reading,
): Labelled {
  function along(dimension: Dimension, labels: Row | undefined) {
    const known = labelsAlong(target, dimension);
    if (follows(target, dimension)) return joined(known, labels, reading);
    const isKnown =
      spec.kind === 'table' && labels && known.length > 0 && isReordering(known, labels);
    return isKnown ? joined(known, labels, reading) : undefined;
  }
  const [down, across] = spec.dimensions;
  const rows = along(down, given.down);
  // A triangle's ages are in order already, and may be counted in any way.
  const columns = spec.kind === 'table' ? along(across, given.across) : undefined;
  const byRow = rows ? { ...withRows(given, rows), down: labelsAlong(target, down) } : given;
  return columns ? { ...withColumns(byRow, columns), across: labelsAlong(target, across) } : byRow;
}

export function twoWay(
  table: Labelled,
  spec: TableSpec,
  target: Target,
  reading: Reading,
): Changes {
  const width = widthOf(table.rows);
  const changes: Changes = [[target.path, table.rows]];
  reading.notes.unshift(`Read ${table.rows.length} rows and ${width} columns.`);
  const labels = [table.down, table.across?.slice(0, width)].map(textsOf);
  spec.dimensions.forEach((dimension, side) => {
    // A triangle's old labels go with it; a second table of the same risks leaves them be.
    const replaces = labels[side] ?? (spec.kind === 'triangle' && !follows(target, dimension));
    if (dimension.labels && replaces) changes.push([dimension.labels, labels[side]]);
  });
  return changes;
}

function longParts(frame: Frame, reading: Reading): Part[] | undefined {
  const found = longColumns(frame, 'table');
  if (reading.decide('layout', () => (found ? 'long' : 'wide'), ['wide', 'long']) === 'wide')
    return undefined;
  const entries = entriesOf(
    frame,
    keysOf(frame, found ?? {}, reading),
    { companion: isExposure },
    reading,
  );
  const columns = [[entries.measure, entries.values] as const, ...entries.companions];
  return columns.map(([name, values]) => ({
    name,
    table: pivoted({ ...entries, values }, reading),
  }));
}

/** Rows such as "Vans: claims" and "Vans: exposure". */
function byMeasure(part: Part): Part[] {
  const { down = [] } = part.table;
  const exposed = offsets(down.length).filter((at) => isExposure(down[at]));
  if (exposed.length === 0 || exposed.length === down.length) return [part];
  const claimed = offsets(down.length).filter((at) => !exposed.includes(at));
  if (claimed.length !== exposed.length) {
    const names = quoted(exposed.map((at) => down[at] ?? ''));
    refuse(
      '',
      `${names} seems to be exposure, not a risk. Give each risk one row of exposures, or none.`,
    );
  }
  const measure = new RegExp(
    `(${EXPOSURE.source}|total|average|claims?|loss(es)?|ratios?)s?`,
    'gi',
  );
  const risksOf = (places: number[]) =>
    places.map(
      (at, turn) =>
        String(down[at])
          .replace(measure, '')
          .replace(/^\W+|\W+$/g, '') || turn + 1,
    );
  return [claimed, exposed].map((places) => ({
    name: (String(down[places[0] ?? 0]).match(measure) ?? ['Claims']).join(' '),
    table: { ...withRows(part.table, places), down: risksOf(places) },
  }));
}

function wideParts(frame: Frame, byYear: boolean, reading: Reading): Part[] {
  return partsOf(frame, false, reading).flatMap(({ name, table: given }) => {
    const table = withoutStrayColumns(given, false, reading);
    const timed = /^(year|quarter|period|month)s?$/.test(plainWords(table.corner));
    const yearsDown =
      (timed || mostly(table.down ?? [], isPeriod)) && !mostly(table.across ?? [], isPeriod);
    const part = { name, table: upright(table, byYear && yearsDown, reading) };
    return byYear ? byMeasure(part) : part;
  });
}

/** Years go oldest first, and a square table's columns in the order of its rows. */
function withColumnsInOrder(
  table: Labelled,
  { dimensions }: TableSpec,
  reading: Reading,
): Labelled {
  const { down = [], across = [] } = table;
  const isSquare = dimensions[0].title === dimensions[1].title;
  const order = isSquare ? down : dimensions[1].title === 'Year' && inOrder(across, reading);
  if (!order || across.length < widthOf(table.rows) || !isReordering(order, across)) return table;
  const places = placesOf(order, across);
  if (places.every((from, to) => from === to)) return table;
  reading.note('The columns were put in order.');
  return withColumns(table, places);
}

/** Beside exposures, it matters whether the claims are totals. */
function pathFor(name: string, { path }: Target, reading: Reading): string {
  const words = plainWords(name);
  const perUnit = /ratio|average|avg|mean|\bper\b|\/|rate|severity|frequency|pure/.test(words);
  const inTotal = !perUnit && /total|aggregate|claims|loss|amount/.test(words);
  const contradicts = path === TOTALS ? perUnit : inTotal;
  const suggest = () =>
    contradicts && reading.options.column === undefined
      ? {
          question: `The file has exposures too. Is “${name}” claims per unit of exposure, or totals?`,
        }
      : path === TOTALS
        ? 'totals'
        : 'per-unit';
  return reading.decide('amounts', suggest) === 'totals' ? TOTALS : PER_UNIT;
}

export function intoTable(
  frame: Frame,
  spec: TableSpec,
  target: Target,
  reading: Reading,
): Changes {
  const byYear = spec.dimensions[1].title === 'Year';
  const parts = (byYear && longParts(frame, reading)) || wideParts(frame, byYear, reading);
  const arranged = ({ table }: Part) =>
    placed(withColumnsInOrder(table, spec, reading), spec, target, reading);
  const exposed = specAt(target.form, EXPOSURES)
    ? parts.filter(({ name }) => isExposure(name))
    : [];
  const claimed = parts.filter((part) => !exposed.includes(part));
  if (exposed.length === 0 || claimed.length === 0)
    return twoWay(arranged(onePart(parts, reading)), spec, target, reading);

  if (target.path === EXPOSURES) {
    const exposures = onePart(exposed, reading);
    reading.note(
      `“${exposures.name}” was read. Left out: ${quoted(claimed.map(({ name }) => name))}.`,
    );
    return twoWay(arranged(exposures), spec, target, reading);
  }
  const claims = onePart(claimed, reading);
  // With several lines of business, each has exposures of its own.
  const lineOf = ({ name }: Part) => name.split(' / ').slice(0, -1).join();
  const [exposures, ...others] = exposed.filter((part) => lineOf(part) === lineOf(claims));
  const table = arranged(claims);
  if (!exposures || others.length > 0) {
    refuse(
      '',
      `It is not clear which exposures go with the claims: ${quoted(exposed.map(({ name }) => name))}. Keep one set.`,
    );
  }
  const path = pathFor(claims.name, target, reading);
  const rows = joined(table.down ?? [], exposures.table.down, reading);
  const byRow = rows ? withRows(exposures.table, rows) : exposures.table;
  const columns = joined(table.across ?? [], byRow.across, reading);
  reading.note(
    `“${claims.name}” was read as the claims, and “${exposures.name}” as their exposures.`,
  );
  return [
    ...(path === target.path ? [] : [[target.path, undefined] as const]),
    ...twoWay(table, spec, { ...target, path }, reading),
    [EXPOSURES, (columns ? withColumns(byRow, columns) : byRow).rows],
  ];
}
