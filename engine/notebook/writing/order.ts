/** The entries that some results rest on, each once, in the order in which to write them. */
import { algebraTex } from '../../working/algebra-line';
import type { AlgebraLine, Expression } from '../../working';
import { plainTex } from '../model/labels';
import { entryOf, referencesIn, type Entry } from '../planner/plan';

export function expressionsIn(line: AlgebraLine): Expression[] {
  if (typeof line === 'string') return [];
  return line.pieces.flatMap((piece) =>
    typeof piece === 'string' ? [] : 'substituted' in piece ? piece.substituted : piece,
  );
}

export const entriesIn = (parts: readonly Expression[]): Entry[] => [
  ...new Set(
    parts
      .flatMap(referencesIn)
      .flatMap((each) => (each.kind === 'reference' ? (entryOf(each.table) ?? []) : [])),
  ),
];

/** What it refers to, other than in its own cells. */
export const asidesOf = ({ from = [], lines = [] }: Entry): Expression[] => [
  ...from,
  ...lines.flatMap(expressionsIn),
];

/** Two entries that would read alike are one, as when a total's copies repeat what was found of a claim. */
function likenessOf(entry: Entry): string | undefined {
  const { symbol, table, cells, tidied, lines = [] } = entry;
  if (entry.loan || entry.stem === 'formula') return undefined;
  if (!table)
    return `${symbol} = ${cells[0] ? plainTex(tidied ?? cells[0]) : ''} ${lines.map((line) => algebraTex(line, 12, Infinity)).join()}`;
  const isMadeUp = /^(given|value|terms|integral|series|area)$/.test(entry.stem);
  return isMadeUp || table.values.length > 500
    ? undefined
    : `${symbol} = ${table.values.join()} ${table.axes[0]?.labels?.join()}`;
}

export class Order {
  readonly entries: Entry[] = [];
  /** For each piece of algebra, the steps that rest on it. */
  readonly supported = new Map<Entry, Set<Entry>>();
  private readonly standIns = new Map<Entry, Entry>();
  private readonly alike = new Map<string, Entry>();

  /** The entry that is written for it. */
  standIn(entry: Entry): Entry {
    return this.standIns.get(entry) ?? entry;
  }

  has(entry: Entry): boolean {
    return this.standIns.has(entry);
  }

  add(entry: Entry): void {
    if (this.standIns.has(entry)) return;
    const likeness = likenessOf(entry);
    const twin = likeness === undefined ? undefined : this.alike.get(likeness);
    this.standIns.set(entry, twin ?? entry);
    if (twin) return;
    const needed = [...entriesIn([...entry.cells, ...asidesOf(entry)]), ...entry.uses];
    for (const each of needed.toSorted((a, b) => a.age - b.age)) this.add(each);
    if (likeness !== undefined) this.alike.set(likeness, entry);
    this.entries.push(entry);
    if (entry.table || entry.stem === 'formula')
      for (const each of this.algebraOf(entry))
        this.supported.set(each, (this.supported.get(each) ?? new Set()).add(entry));
  }

  algebraOf(entry: Entry): Entry[] {
    const reached = new Set(entry.uses.map((each) => this.standIn(each)));
    for (const each of reached) for (const next of each.uses) reached.add(this.standIn(next));
    return [...reached];
  }
}
