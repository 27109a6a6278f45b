/** The tables that share one grid: one under another, side by side, or with their lines interleaved. */
import { periodOf } from '../text/dates';
import {
  columnAt,
  distinct,
  filledOn,
  hasDigits,
  isNumber,
  isPeriod,
  isText,
  mostly,
  offsets,
  plainWords,
  quoted,
  repeats,
} from './cells';
import type { Cell, Row } from './cells';
import type { Reading } from './choices';
import type { Frame } from './frame';
import { underHeadings } from './headings';
import { isClaims, isExposure, labelledTable, withColumns, withRows } from './labelled';
import type { Labelled, Sided } from './labelled';
import { chosenSegment, SEGMENT } from './segments';

export interface Part {
  /** Empty for a table that is alone. */
  readonly name: string;
  readonly table: Labelled;
}

const placesOf = (names: Row, name: Cell) =>
  offsets(names.length).filter((at) => names[at] === name);

/** Tables under titles of their own. They are several only if their rows have the same labels. */
function stacked(frame: Frame, reading: Reading): { name: string; frame: Frame }[] {
  const { header, body, titles } = frame;
  const isTitle = (row: Row) => row.length === 1 && isText(row[0]) && !isPeriod(row[0]);
  const headsAgain = (row: Row) =>
    isText(row[0]) &&
    row.length > 2 &&
    row.length === header?.length &&
    row.every((cell, at) => at === 0 || cell === header[at]);
  const opens = (row: Row) => isTitle(row) || headsAgain(row);
  const starts = offsets(body.length).filter((at) => opens(body[at] ?? []));
  if (starts.length === 0 || body.every(isTitle)) return [{ name: '', frame }];

  const first = headsAgain(body[starts[0] ?? 0] ?? []) ? header?.[0] : titles.at(-1);
  const sections = [-1, ...starts]
    .map((start, at) => {
      const rows = body.slice(start + 1, starts[at]);
      const [top = []] = rows;
      const isHeaded = start >= 0 && top.length > 1 && !top.some(isNumber);
      const name = String(body[start]?.[0] ?? first ?? 'The first');
      const own = isHeaded ? { header: top, body: rows.slice(1) } : { body: rows };
      return { name, frame: { ...frame, ...own } };
    })
    .filter((section) => section.frame.body.length > 0);
  const labels = sections.flatMap((section) => distinct(columnAt(section.frame.body, 0)));
  if (repeats(labels)) return sections;
  reading.note(
    `Lines without figures were left out: ${quoted(starts.map((at) => body[at]?.[0] ?? ''))}.`,
  );
  return [{ name: '', frame: { ...frame, body: body.filter((row) => !opens(row)) } }];
}

/** A second column of labels may name the line of business, or say which rows are exposures. */
function interleaved(table: Sided, triangular: boolean, reading: Reading): Part[] | undefined {
  const { down = [], sides } = table;
  const varying = sides.filter(({ labels }) => distinct(labels).length > 1);
  const splitting = varying.filter(
    ({ heading, labels }) =>
      triangular ||
      labels.some((label) => isExposure(label) || isClaims(label)) ||
      SEGMENT.test(plainWords(heading)),
  );
  const joined = (columns: readonly Row[]) =>
    down.map((_, row) => columns.map((labels) => labels[row]).join(' / '));
  if (repeats(down) && splitting.length > 0) {
    const names = joined(splitting.map(({ labels }) => labels));
    return distinct(names).map((name) => ({ name, table: withRows(table, placesOf(names, name)) }));
  }
  if (repeats(down) && varying.length > 0)
    return [
      {
        name: '',
        table: { ...table, down: joined([...varying.map(({ labels }) => labels), down]) },
      },
    ];
  const unused = sides.map(({ heading, labels }) => heading ?? labels[0] ?? '');
  if (unused.length > 0) reading.note(`Other labels were left out: ${quoted(unused)}.`);
  return undefined;
}

/** What each column measures, and its age or year: from two rows of headings, or from "weight.1". */
function measuresOf({ across = [], upper = [] }: Sided): { names: Row; labels: Row } {
  const headings = across.filter((cell) => cell !== null);
  if (headings.length - distinct(headings).length < 2) {
    const isMonth = (cell: Cell) => (periodOf(cell)?.length ?? 12) < 12;
    const split = across.map((cell) =>
      isMonth(cell) ? null : /^(\D*)(\d+)(\D*)$/.exec(String(cell)),
    );
    const stemOf = (parts: RegExpExecArray) =>
      `${parts[1]} ${parts[3]}`.replace(/[\s._()-]+/g, ' ').trim();
    return {
      names: split.map((parts) => parts && stemOf(parts)),
      labels: split.map((parts) => parts && Number(parts[2])),
    };
  }
  const groups = filledOn(across.map((_, at) => upper[at] ?? null));
  if (!mostly(headings, hasDigits)) return { names: across, labels: groups };
  const isKeyed = !repeats(
    across.flatMap((cell, at) => (cell === null ? [] : `${groups[at]} ${cell}`)),
  );
  const turnOf = (at: number) => placesOf(across, across[at] ?? null).indexOf(at) + 1;
  const names = across.map((cell, at) => {
    if (!hasDigits(cell)) return null;
    return (isKeyed ? groups[at] : null) ?? `Table ${turnOf(at)}`;
  });
  return { names, labels: across };
}

function sideBySide(table: Sided, reading: Reading): Part[] | undefined {
  const { across = [], corner, rows } = table;
  const { names, labels } = measuresOf(table);
  const measures = distinct(names).filter(
    (name) => name !== null && placesOf(names, name).length > 1,
  );
  const labelsOf = (name: Cell) => placesOf(names, name).map((at) => labels[at] ?? null);
  if (measures.length < 2 || !repeats(measures.flatMap(labelsOf))) return undefined;

  const isCorner = (at: number) => isText(corner) && across[at] === corner;
  const unused = across.filter(
    (cell, at) => cell !== null && !measures.includes(names[at] ?? null) && !isCorner(at),
  );
  if (unused.length > 0) reading.note(`Left out, as no part of the table: ${quoted(unused)}.`);
  return measures.map((name) => {
    const places = placesOf(names, name);
    // A table may have labels of its own, in another order.
    const before = (places[0] ?? 0) - 1;
    const down = isCorner(before) ? columnAt(rows, before) : table.down;
    return {
      name: String(name),
      table: { ...withColumns(table, places), across: labelsOf(name), down },
    };
  });
}

/** A triangle's run of 0, 1, 2 is taken for labels even when nothing else marks it. */
export function partsOf(given: Frame, triangular: boolean, reading: Reading): Part[] {
  const headed = underHeadings(given, triangular, reading);
  return stacked(headed, reading).flatMap((section) => {
    const table = labelledTable(section.frame, triangular, reading);
    const parts = interleaved(table, triangular, reading) ??
      sideBySide(table, reading) ?? [{ name: '', table }];
    return parts.map((part) => ({
      ...part,
      name: [section.name, part.name].filter(Boolean).join(' / '),
    }));
  });
}

export function onePart(parts: readonly Part[], reading: Reading): Part {
  const names = parts.map(({ name }, at) =>
    parts.findIndex((part) => part.name === name) < at ? `${name} (${at + 1})` : name,
  );
  const at = parts.length > 1 ? names.indexOf(chosenSegment(names, reading)) : 0;
  return parts[at] ?? { name: '', table: { rows: [] } };
}
