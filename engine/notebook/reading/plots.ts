/** A `plot` line. */
import { toExpression } from '../../working';
import { valueOf } from '../model/variable';
import { Regions } from '../planner/regions';
import { fail } from '../syntax/fault';
import { shownName, texOfName } from '../syntax/names';
import type { Statement } from '../syntax/tree';
import { rangeOf } from './calculus';
import { fixed, insist, number, type Context } from './context';
import { singlesIn } from './values';

export interface Plot {
  readonly letter: string;
  readonly from: number;
  readonly to: number;
  /** It is drawn at whole numbers only. */
  readonly isWhole: boolean;
  readonly curves: readonly { readonly name: string; readonly at: (x: number) => number }[];
}

const MOST_CURVES = 8;

export function plotOf(
  statement: Statement & { readonly kind: 'plot' | 'letters' },
  context: Context,
): Plot {
  const items = statement.items.slice(0, -1);
  const over = statement.items.at(-1);
  if (!over || items.length === 0) fail(statement, 'Write it as: plot pdf(X, x), 0 < x < 5000');
  const { name, from, to } = rangeOf(over, (end) => number(context, end));
  insist(context, [from, '<', to], over, () => 'This range is empty.');
  if (valueOf(to) - valueOf(from) === Infinity)
    fail(over, 'A plot needs both ends of its range, as in 0 < x < 5000.');
  const isWhole = over.kind === 'comparison' && over.signs[0] === '=';
  const { planner, program } = context;
  const middle = valueOf(from) + 0.4142 * (valueOf(to) - valueOf(from));

  const curves = items.flatMap((item) => {
    const valuesAt = (x: Parameters<Context['binding']>[1]) =>
      singlesIn(context.binding(name, x).value(item)).map((each) => fixed(each, item));
    const { length } = valuesAt(toExpression(isWhole ? Math.round(middle) : middle));
    const regions = new Regions(planner, [{ symbol: texOfName(name) }], ([x = from]) =>
      valuesAt(x),
    );
    const typed = program.parsed.lines[item.line]?.slice(item.from, item.to) ?? '';
    return Array.from({ length }, (_, member) => ({
      name: length > 1 ? `${typed} (${member + 1})` : typed,
      at: (x: number) => regions.at([x])?.[member] ?? NaN,
    }));
  });
  if (curves.length > MOST_CURVES) fail(statement, `A plot is limited to ${MOST_CURVES} curves.`);
  return { letter: shownName(name), from: valueOf(from), to: valueOf(to), isWhole, curves };
}
