/** Joining a table to the inputs that are already there, by their labels. */
import { periodOf } from '../text/dates';
import { readNumberText } from '../text/number-text';
import { ascending, countsUp, isNumber, listed, offsets, plainWords, repeats } from './cells';
import type { Cell, Row } from './cells';
import type { Reading } from './choices';

const numberIn = (label: Cell): Cell =>
  isNumber(label) ? label : (readNumberText(label ?? '') ?? label);

/** Ways to spell a label, from the closest: "AY 2021" is 2021, and at a pinch so are 31/12/2021 and 21. */
const KEYS: readonly ((label: Cell) => Cell)[] = [
  (label) => {
    const period = periodOf(numberIn(label));
    return period ? `${period.month} ${period.length} ${period.day}` : plainWords(numberIn(label));
  },
  (label) => {
    const period = periodOf(numberIn(label));
    if (period) return Math.floor(period.month / 12);
    const [digits] = /\d+/.exec(String(label)) ?? [];
    // "Risk A" is A.
    return digits === undefined ? (plainWords(label).split(' ').at(-1) ?? '') : Number(digits);
  },
];

/** Where each wanted label is among those given; −1 where it is not. */
export function placesOf(wanted: Row, given: Row): number[] {
  for (const keyOf of KEYS) {
    const mine = wanted.map(keyOf);
    const theirs = given.map(keyOf);
    const at = new Map(theirs.map((key, place) => [key, place]));
    const places = mine.map((key) => at.get(key) ?? -1);
    if (!repeats(mine) && !repeats(theirs) && places.some((place) => place >= 0)) return places;
  }
  return wanted.map((label, at) => (plainWords(label) === plainWords(given[at]) ? at : -1));
}

const isCount = (labels: Row): boolean => {
  const numbers = ascending(labels.map(numberIn));
  return numbers.length === labels.length && countsUp(numbers) && (numbers[0] ?? 0) <= 1;
};

export const isReordering = (wanted: Row, given: Row): boolean =>
  wanted.length === given.length && !placesOf(wanted, given).includes(-1);

/**
 * The lines of a table to take, in the order of the labels that are already there; −1 for a label
 * that it lacks. Undefined if it is to be joined by position.
 */
export function joined(
  wanted: Row,
  given: Row | undefined,
  reading: Reading,
): number[] | undefined {
  if (wanted.length === 0 || !given || given.every((label) => label === null)) return undefined;
  const places = placesOf(wanted, given);
  const missing = wanted.filter((_, at) => places[at] === -1);
  const taken = new Set(places);
  const extra = offsets(given.length)
    .filter((at) => !taken.has(at))
    .map((at) => given[at] ?? '');

  function suggest() {
    if (missing.length === 0 || extra.length === 0) return 'labels';
    // A count such as 1, 2, 3 names nothing, so it cannot disagree.
    const counts = [wanted, given ?? []].filter(isCount).length;
    const disjoint = missing.length === wanted.length;
    if (wanted.length === given?.length && counts > Number(!disjoint)) return 'position';
    return {
      question: `The labels disagree: this table has ${listed(extra)}, where the other inputs have ${listed(missing)}. Join them by their labels, or by position?`,
    };
  }

  if (reading.decide('match', suggest) === 'position') {
    reading.note(`It was joined by position: “${given[0]}” goes with “${wanted[0]}”.`);
    return undefined;
  }
  if (extra.length > 0)
    reading.note(`Left out, as the other inputs do not have them: ${listed(extra)}.`);
  if (missing.length > 0) reading.note(`It has nothing for ${listed(missing)}.`);
  const found = places.filter((place) => place >= 0);
  if (found.some((place, at) => place < (found[at - 1] ?? 0)))
    reading.note('It was put in the order of the labels already here.');
  return places;
}
