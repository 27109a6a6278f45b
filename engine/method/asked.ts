/** Makes a solution's answer state the figures that its problem asks for. */
import type { Quantity } from '../expression/expression';
import { symbolOf } from '../expression/symbols';
import { joined, maths, prose, type Prose } from '../working/prose';
import type { Results } from '../working/report';
import type { Work } from '../working/work';
import { findAsked, nameOf } from './results';

function states(sentence: Prose, { value }: Quantity): boolean {
  const parts = typeof sentence === 'string' ? [] : sentence.parts;
  return parts.some((part) => 'quantity' in part && part.quantity.value === value);
}

function stated(cell: Quantity, among: readonly Quantity[]): Prose {
  const { table, subscripts } = cell;
  const name = table.values.length > 1 ? nameOf(cell) : table.identity.title;
  const isShared = among.some((other) => other !== cell && nameOf(other) === nameOf(cell));
  if (!isShared) return prose`${name}: ${cell}.`;
  const symbol = maths(symbolOf(table, subscripts.map(Number)));
  return prose`${name} ${symbol}: ${cell}.`;
}

/** The method's own answer stays if it has them all. Otherwise it becomes part of the conclusion. */
export function answerWhatIsAsked(work: Work, results: Results, ask: readonly string[]): void {
  const asked = ask.flatMap((name) => findAsked({ work, results }, name) ?? []);
  const cells = asked.filter((each) => typeof each === 'object');
  const { answer, conclusion } = work;
  const missing = cells.filter((cell) => !states(answer, cell));
  if (missing.length === 0) return;
  // Only the method can put a verdict into words.
  if (cells.length < asked.length) {
    work.conclude(joined(...missing.map((cell) => stated(cell, cells)), answer), conclusion);
  } else {
    work.conclude(joined(...cells.map((cell) => stated(cell, cells))), joined(answer, conclusion));
  }
}
