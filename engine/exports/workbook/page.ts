/** One sheet of a workbook while it is being written, as plain cells. */
import { refuse } from '../../text/input-error';
import type { Spot } from './spots';

export type Role =
  'title' | 'prose' | 'section' | 'label' | 'heading' | 'aside' | 'input' | 'step' | 'constant';

export interface Entry extends Spot {
  role: Role;
  /** For a formula, the value that it should come to. */
  value: string | number;
  formula?: string;
  /** A spreadsheet's number format. */
  format?: string;
  readonly projected?: boolean;
}

export const LABELS = 0;
export const SYMBOLS = 1;
export const VALUES = 2;

const MOST_CELLS = 300_000;

export function requireRoomFor(cells: number): void {
  if (cells > MOST_CELLS) {
    refuse('', 'The working has more than 300,000 cells, which is the limit for a workbook.');
  }
}

export class Page {
  readonly entries: Entry[] = [];
  /** The cell of each input and step, by its address. */
  readonly cells = new Map<string, Entry>();
  /** Rows that start collapsed. */
  readonly folded: number[] = [];
  /** The row being written. */
  row = 0;

  put(column: number, role: Role, value: Entry['value'], more?: Partial<Entry>): Entry {
    const entry = { row: this.row, column, role, value, ...more };
    requireRoomFor(this.entries.push(entry));
    return entry;
  }

  /** Writes a row of one text. */
  say(role: Role, text: string): Entry {
    const entry = this.put(LABELS, role, text);
    this.row++;
    return entry;
  }

  section(title: string): void {
    this.gap();
    this.say('section', title);
  }

  fold(title: string, write: () => void): void {
    this.section(title);
    const first = this.row;
    write();
    for (let row = first; row < this.row; row++) this.folded.push(row);
  }

  /** Leaves one empty row. */
  gap(): void {
    if (this.entries.at(-1)?.row === this.row - 1) this.row++;
  }

  headings(corner: string, texts: readonly string[]): void {
    [corner, ...texts].forEach((text, offset) => this.put(SYMBOLS + offset, 'heading', text));
    this.row++;
  }
}
