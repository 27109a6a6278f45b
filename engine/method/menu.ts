/** All that a solved problem could be asked for, in words. */
import type { Quantity } from '../expression/expression';
import { Table } from '../expression/table';
import { addressOf, isQuantity, isVerdict, type Finding } from '../working/finding';
import type { Chosen, Findable, Menu } from '../working/view';
import { cellsUnder, findAsked, findingsAmong, nameOf } from './results';
import type { Solved } from './run';

/** Of a longer list, such as a sample's, only the first places are offered. */
const MOST_PLACES = 1000;

/** Such a name means nothing away from the step before it. */
const LEANS_ON_ITS_PLACE = /^(Its|Their|The same)\b/;

function findable([name, finding]: readonly [string, Finding]): Findable {
  if (!(finding instanceof Table)) return { name, label: nameOf(finding) };
  const { title, name: label = title } = finding.identity;
  return { name, label: label.replaceAll('#', '…'), places: placesOf(finding) };
}

const placesOf = ({ axes }: Table): string =>
  `every ${axes.map(({ title }) => title.toLowerCase()).join(' and ')}`;

/** A cell is shown as its table, and a place in it. */
function asChosen(
  solved: Solved,
  [name, finding]: readonly [string, Finding],
): Omit<Chosen, 'inFull'> {
  if (!isQuantity(finding) || finding.subscripts.length === 0) return findable([name, finding]);
  const tableName = name.split('.').slice(0, -finding.subscripts.length).join('.');
  const table = findAsked(solved, tableName);
  if (table !== finding.table) return findable([name, finding]);
  return { ...findable([tableName, table]), cell: placed([name, finding]) };
}

const placed = ([name, { table, subscripts }]: readonly [string, Quantity]): Findable => ({
  name,
  label: table.place(subscripts.map(Number)),
});

function isWorkedOut(finding: Finding): boolean {
  if (isVerdict(finding)) return true;
  const table = finding instanceof Table ? finding : finding.table;
  return table.identity.origin === 'step' && !table.values.every(Number.isNaN);
}

/** The results, and then each section's other steps. */
export function menuOf(solved: Solved): Menu {
  const { work, results } = solved;
  const all = [...findingsAmong(results)].filter(([, finding]) => isWorkedOut(finding));
  // One figure may be a result under two names.
  const found = all.filter(
    ([, finding], at) => all.findIndex(([, other]) => other === finding) === at,
  );
  const offered = new Set(found.flatMap(([, each]) => (isVerdict(each) ? [] : addressOf(each))));
  const steps = work.sections.map(({ title, entries }) => ({
    title,
    options: entries.flatMap((entry) => {
      if (!('table' in entry) || offered.has(entry.table.address()) || !isWorkedOut(entry.table))
        return [];
      const { table } = entry;
      if (LEANS_ON_ITS_PLACE.test(nameOf(table))) return [];
      return findable([table.address(), table.axes.length > 0 ? table : table.quantity()]);
    }),
  }));
  return {
    asked: [...work.asked].map((asked) => ({
      ...asChosen(solved, asked),
      inFull: nameOf(asked[1]),
    })),
    groups: [{ title: 'Results', options: found.map(findable) }, ...steps].filter(
      ({ options }) => options.length > 0,
    ),
  };
}

/** The cells of a table that have a number. */
export function placesIn(solved: Solved, name: string): Findable[] {
  const table = findAsked(solved, name);
  return table instanceof Table ? cellsUnder(name, table, MOST_PLACES).map(placed) : [];
}
