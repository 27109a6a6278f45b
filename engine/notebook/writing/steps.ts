/** Writes a plan's entries as the steps of a working. */
import { childrenOf, withChildren } from '../../expression/expression';
import { Table } from '../../expression/table';
import {
  algebra,
  isNumerical,
  toExpression,
  type About,
  type AlgebraLine,
  type Expression,
  type Quantity,
  type Work,
} from '../../working';
import { plainTex, withLabels } from '../model/labels';
import { freeIn, valueOf } from '../model/variable';
import { entryOf, referencesIn, type Entry } from '../planner/plan';
import { tidy, withFigures } from '../planner/tidy';
import { asidesOf, entriesIn, type Order } from './order';

/** What a result calls its step. */
export interface Claim {
  readonly id: string;
  readonly symbol: string;
  readonly name: string;
}

export class StepWriter {
  private readonly tables = new Map<Entry, Table>();
  private readonly aliases = new Map<Table, Table>();
  private readonly ids = new Map<Entry, string>();
  private readonly counts = new Map<string, number>();

  constructor(
    private readonly work: Work,
    private readonly order: Order,
    private readonly claims: ReadonlyMap<Entry, Claim>,
  ) {
    for (const entry of order.entries)
      this.ids.set(entry, claims.get(entry)?.id ?? this.nextId(entry.stem));
  }

  idOf(entry: Entry): string | undefined {
    return this.ids.get(entry);
  }

  tableOf(entry: Entry): Table | undefined {
    return this.tables.get(this.order.standIn(entry));
  }

  /** With the working's own steps in place of the plan's, so that marking can follow through. */
  readonly bound = (node: Expression): Expression => {
    if (node.kind !== 'reference')
      return childrenOf(node).length > 0 ? withChildren(node, this.bound) : node;
    const entry = entryOf(node.table);
    const written = entry?.loan ? this.aliases.get(node.table) : entry && this.tableOf(entry);
    if (!written) return node;
    const { symbol } = node.table.identity;
    const table =
      this.aliases.get(node.table) ??
      (symbol === written.identity.symbol
        ? written
        : new Table({ ...written.identity, symbol }, written.axes, written.values));
    this.aliases.set(node.table, table);
    return node.subscripts.every((each) => typeof each === 'number')
      ? table.quantity(...node.subscripts)
      : { ...node, table };
  };

  write(entry: Entry): void {
    const id = this.ids.get(entry) ?? entry.stem;
    const { work } = this;
    const { loan } = entry;
    if (loan) {
      const tables = work.borrow(id, loan.owner, (own) => loan.run(own, this.bound));
      for (const [at, table] of loan.tables.entries()) this.aliases.set(table, tables[at] ?? table);
      return;
    }
    if (!entry.table) return this.writeAlgebra(id, entry);
    const { table, cells, lines = [], solved } = entry;
    if (lines.length > 0)
      work.algebra(`${id}-equation`, {
        title: 'The equation',
        lines: this.lines(lines),
        supports: [id],
      });
    const about = this.aboutOf(entry);
    const [axis] = table.axes;
    const [is] = cells;
    const from = [...cells, ...this.asides(entry)].flatMap(referencesIn).map(this.bound);
    const routine = {
      equation: solved ?? '',
      from,
      numerical: !entry.isByHand,
      definition: undefined,
    };
    let written: Table;
    if (axis && !is)
      written = work.foundList(id, axis, { ...about, ...routine, is: table.values.slice() });
    else if (axis)
      written = work.list(id, axis, {
        ...about,
        is: (i) => this.bound(cells[i - axis.first] ?? (is as Expression)),
      });
    else if (solved && is && !isNumerical(is))
      written = work.found(id, { ...about, ...routine, is: valueOf(is) }).table;
    else written = work.step(id, { ...about, is: this.bound(is as Expression) }).table;
    this.tables.set(entry, written);
  }

  private nextId(stem: string): string {
    const count = (this.counts.get(stem) ?? 0) + 1;
    this.counts.set(stem, count);
    return `${stem}-${count}`;
  }

  private asides(entry: Entry): Expression[] {
    const loans = new Set(entriesIn(entry.cells).filter(({ loan }) => loan));
    for (const each of loans)
      for (const next of entriesIn(each.from ?? [])) if (next.loan) loans.add(next);
    return [entry, ...loans, ...this.order.algebraOf(entry)].flatMap((each) => [
      ...asidesOf(each),
      ...(each.table ? [] : each.cells),
    ]);
  }

  private aboutOf(entry: Entry): About {
    const claim = this.claims.get(entry);
    const symbol = claim?.symbol ?? entry.symbol;
    const own =
      /^(value|given|integral|series|least)$/.test(entry.stem) && claim ? [] : [entry.symbol];
    const [is] = entry.cells;
    const written = is && entry.stages?.length ? plainTex(is) : '';
    const isWritten = (part: Expression) =>
      entriesIn([part]).every((each) => this.tableOf(each) ?? (each.loan && this.order.has(each)));
    const deciders = this.asides(entry)
      .flatMap(referencesIn)
      .filter((each) => freeIn(each).length === 0 && isWritten(each));
    // A mistake may use what the right route never needs.
    const slips = (entry.mistakes ?? [])
      .map(({ message, is: slip }) => ({ message, slip: toExpression(slip) }))
      .filter(({ slip }) => freeIn(slip).length === 0 && Number.isFinite(valueOf(slip)))
      .map(({ message, slip }) => {
        const wrong = isWritten(slip) ? this.bound(slip) : toExpression(valueOf(slip));
        return { message, is: () => wrong };
      });
    return {
      title: entry.title,
      name: claim?.name,
      why: entry.why || undefined,
      symbol,
      column: entry.table?.axes.length ? (claim?.name ?? entry.title) : undefined,
      definition: [...new Set([...own, ...(entry.stages ?? [])])].filter(
        (stage) => stage !== symbol && stage !== written,
      ),
      decidedBy: deciders.map(this.bound) as Quantity[],
      mayBeInfinite: true,
      mistake: slips,
    };
  }

  private lines(lines: readonly AlgebraLine[]): AlgebraLine[] {
    const said = new Set<string>();
    return lines.flatMap((line) => {
      if (typeof line === 'string') return line;
      const text = line.pieces
        .map((piece) =>
          typeof piece === 'string'
            ? piece
            : plainTex('substituted' in piece ? piece.substituted : piece),
        )
        .join('');
      if (said.has(text)) return [];
      said.add(text);
      const pieces = line.pieces.map((piece) => {
        if (typeof piece === 'string') return piece;
        return 'substituted' in piece
          ? { substituted: this.bound(piece.substituted) }
          : this.bound(piece);
      });
      return { pieces };
    });
  }

  private writeAlgebra(id: string, entry: Entry): void {
    const { title, why, symbol, stages = [], cells, tidied, lines = [] } = entry;
    const [is] = cells;
    const forms = is ? [withLabels(is), tidy(withFigures(tidied ?? is))] : [];
    const texts = [symbol, ...stages];
    const fresh = forms.filter(
      (form) => !texts.includes(plainTex(form)) && texts.push(plainTex(form)),
    );
    const stated = {
      pieces: [
        [symbol, ...stages].join(' = '),
        ...fresh.flatMap((form) => algebra` = ${form}`.pieces),
      ],
    };
    const supports = [...(this.order.supported.get(entry) ?? [])].flatMap(
      (each) => this.ids.get(each) ?? [],
    );
    this.work.algebra(id, {
      title,
      why: why || undefined,
      lines: this.lines([...lines, ...(is ? [stated] : [])]),
      supports,
    });
  }
}
