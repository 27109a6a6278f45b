/** A value under the name that a line gives it. */
import { toExpression, type Expression } from '../../working';
import { signOf } from '../model/arithmetic';
import { labelled } from '../model/labels';
import { freeIn, isKnown, isRandom, valueOf } from '../model/variable';
import { alias, entryBehind, entryOf, figure, referencesIn } from '../planner/plan';
import type { Planner } from '../planner/planner';
import { holdsInfinity, isTyped, settled } from '../planner/tidy';
import type { Place } from '../syntax/fault';
import { Unanswered } from './context';
import { areClosed, tableBehind, tabled } from './lists';
import { BLANK, isList, isSingle, type Value } from './values';

export const GIVEN = 'Given';

function requireNumber(value: Expression, place: Place): void {
  const size = valueOf(value);
  if (Number.isNaN(size))
    throw new Unanswered(
      place,
      'it is undefined. It may be of the form ∞ − ∞ or 0/0, or take the root or the logarithm of a negative number',
    );
  if (!Number.isFinite(size) && !holdsInfinity(value))
    throw new Unanswered(place, 'it is too large, or it takes the logarithm of 0');
}

const isInput = (part: Expression): boolean => part.kind === 'reference' && !entryOf(part.table);

function aboutOf(parts: readonly Expression[]) {
  const stem = parts.every(isTyped) ? 'given' : 'value';
  if (parts.every((part) => isInput(signOf(part)[1]))) return { stem, title: GIVEN };
  return {
    stem,
    title: parts.length > 1 && parts.every(entryBehind) ? 'The answers together' : 'Calculate',
  };
}

function named(planner: Planner, place: Place, symbol: string | undefined, value: Value): Value {
  if (value === BLANK || !(isSingle(value) || isList(value))) return value;
  if (isList(value)) {
    if (!value.every(isSingle) || !areClosed(value) || value.length === 0 || value.includes(BLANK))
      return value.map((each, at) =>
        named(planner, place, symbol && `{${symbol}}_{${at + 1}}`, each),
      );
    for (const each of value) requireNumber(each, place);
    const stem = symbol?.includes('_') ? `{${symbol}}` : (symbol ?? 'v');
    return !symbol && tableBehind(value)
      ? value
      : tabled(value, { ...aboutOf(value), symbol: `${stem}_{#}` });
  }
  if (isRandom(value)) return symbol ? labelled(value, symbol) : value;
  if (freeIn(value).length > 0) return isKnown(value) ? settled(planner, value) : value;
  requireNumber(value, place);
  const entry = entryBehind(value);
  if (entry?.table)
    return symbol
      ? alias(entry.table.quantity(), symbol)
      : alias(entry.table.quantity(), entry.symbol);
  const is = value.kind === 'choice' ? toExpression(settled(planner, value)) : value;
  return figure({
    ...aboutOf([value]),
    symbol: symbol ?? '\\text{Answer}',
    is,
    from: referencesIn(value),
  });
}

export function underName(
  planner: Planner,
  place: Place,
  symbol: string | undefined,
  read: () => Value,
): Value {
  const tried = planner.watch(read);
  if ('failure' in tried) planner.replay(tried);
  const value = named(planner, place, symbol, planner.replay({ ...tried, uses: [] }));
  const isStep = isSingle(value)
    ? freeIn(value).length === 0
    : isList(value) && tableBehind(value) !== undefined;
  const entry = isSingle(value)
    ? entryBehind(value)
    : isList(value)
      ? entryOf(tableBehind(value) as never)
      : undefined;
  if (isStep && entry) entry.uses = [...new Set([...entry.uses, ...tried.uses])];
  else planner.rest({ uses: tried.uses });
  return value;
}
