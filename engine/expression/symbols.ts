import { lengthOf, members, nth, type Axis, type Range } from './axis';
import type { Subscript, Variable } from './expression';
import type { Table } from './table';

/** A user's label enters TeX only if it has nothing that TeX could act on. */
const SAFE_LABEL = /^[A-Za-z0-9][A-Za-z0-9 ,.+-]{0,23}$/;

export function variableTex({ symbol, sign, offset }: Variable): string {
  if (sign === -1) return `${offset}-${symbol}`;
  if (offset === 0) return symbol;
  return offset > 0 ? `${symbol}+${offset}` : `${symbol}${offset}`;
}

function subscriptTex(axis: Axis | undefined, subscript: Subscript): string {
  if (typeof subscript !== 'number') return variableTex(subscript);
  const label = axis?.named ? axis.labels?.[subscript - axis.first] : undefined;
  return label && SAFE_LABEL.test(label) ? `\\text{${label}}` : String(subscript);
}

/** A cell's symbol, `C_{2,j+1}`; with no subscripts, the general one, `C_{i,j}`. */
export function symbolOf(table: Table, subscripts: readonly Subscript[] = []): string {
  let side = -1;
  return table.identity.symbol.replaceAll('#', () => {
    side = (side + 1) % Math.max(1, table.axes.length);
    const axis = table.axes[side];
    const subscript = subscripts[side];
    return subscript === undefined ? (axis?.letter ?? '') : subscriptTex(axis, subscript);
  });
}

const MOST_LISTED = 4;

/** What is written under and over a Σ. */
export function limitsOf(letter: string, range: Range): [below: string, above: string] {
  const count = lengthOf(range);
  const from = nth(range, 0);
  const to = nth(range, count - 1);
  if (to - from + 1 === count) return [`${letter}=${from}`, String(to)];
  const listed = members(range);
  const shown = count <= MOST_LISTED ? listed : [...listed.slice(0, 2), '\\ldots', to];
  return [`${letter}\\in\\{${shown.join(',')}\\}`, ''];
}
