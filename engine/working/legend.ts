/** Says what each given's symbol and each special function means, at the step that first prints it. */
import { lengthOf, type Axis } from '../expression/axis';
import { branchShown } from '../expression/choice';
import { childrenOf, type Expression } from '../expression/expression';
import { FUNCTIONS, type Term } from '../expression/functions';
import { symbolOf } from '../expression/symbols';
import { Table } from '../expression/table';
import { inSentence } from '../text/names';
import { withoutSymbol } from '../text/plain-text';
import type { AlgebraLine } from './algebra-line';
import { joined, listOf, maths, prose, type Prose, type Sentence } from './prose';
import type { Step } from './step';
import { workedExpression } from './step-lines';

export type Legend = (step: Step) => Sentence | undefined;

/** Explains the symbols that are new at each step, when it is given the steps in order. */
export function newLegend(): Legend {
  const known = new Set<string>();
  return (step) => {
    if (step.kind !== 'algebra') known.add(symbolOf(step.table));
    const named = (step.about.uses ?? []).map((each) =>
      each instanceof Table ? each : each.table,
    );
    const terms = [...named.flatMap(givenTerm), ...printedIn(step).flatMap(termsIn)];
    const fresh = terms.filter(({ tex }) => !known.has(tex) && known.add(tex));
    return fresh.length > 0 ? inWords(fresh) : undefined;
  };
}

/** Explains the symbols of earlier steps too, for a step that is shown on its own. */
export function wholeLegend(step: Step): Sentence | undefined {
  const terms = printedIn(step).flatMap((node) => [...stepTermsIn(node), ...termsIn(node)]);
  const known = new Set<string>();
  const fresh = terms.filter(({ tex }) => !known.has(tex) && known.add(tex));
  return fresh.length > 0 ? inWords(fresh) : undefined;
}

function stepTermsIn(node: Expression): Term<Prose>[] {
  if (node.kind !== 'reference') return printedChildren(node).flatMap(stepTermsIn);
  const { origin, title, name = title } = node.table.identity;
  const meaning = prose`${inSentence(name.includes('#') ? title : name)}`;
  return origin === 'step' ? [{ tex: symbolOf(node.table), meaning }] : [];
}

function printedIn(step: Step): Expression[] {
  if (step.kind === 'algebra') return step.lines.flatMap(expressionsIn);
  if (step.kind === 'routine') return expressionsIn(step.about.equation);
  const expression = workedExpression(step);
  // A step that only copies a given out has explained it by its title.
  const copies =
    expression?.kind === 'reference' && stemOf(expression.table) === stemOf(step.table);
  return expression && !copies ? [expression] : [];
}

const stemOf = ({ identity }: Table) => identity.symbol.split('_')[0];

const expressionsIn = (line: AlgebraLine): Expression[] =>
  typeof line === 'string'
    ? []
    : line.pieces.filter((piece) => typeof piece !== 'string' && 'kind' in piece);

function termsIn(node: Expression): Term<Prose>[] {
  if (node.kind === 'reference') return givenTerm(node.table);
  const own = node.kind === 'call' ? FUNCTIONS[node.name].term : undefined;
  return [...(own ? [own] : []), ...printedChildren(node).flatMap(termsIn)];
}

function printedChildren(node: Expression): readonly Expression[] {
  if (node.kind === 'series' && lengthOf(node.range) === 0) return [];
  const branch = node.kind === 'choice' ? branchShown(node) : undefined;
  return branch ? [branch] : childrenOf(node);
}

const placeOn = ({ title, letter }: Axis) => prose`${inSentence(title)} ${maths(letter)}`;

function givenTerm(table: Table): Term<Prose>[] {
  const { origin, title, meaning, unnamed } = table.identity;
  if (origin !== 'input' || unnamed || meaning === '') return [];
  const tex = symbolOf(table);
  const what = joined(meaning ?? prose`${inSentence(withoutSymbol(title, tex))}`);
  const [rows, columns] = table.axes;
  const where = rows && columns && prose` for ${listOf([placeOn(rows), placeOn(columns)])}`;
  return [{ tex, meaning: prose`${what}${where}` }];
}

/** Symbols that follow each other with one meaning share it. */
function inWords(terms: readonly Term<Prose>[]): Sentence {
  const meaningAt = (at: number) => JSON.stringify(terms[at]?.meaning);
  const entries = terms.map(({ tex, meaning }, at) => {
    if (meaningAt(at) === meaningAt(at + 1)) return prose`${maths(tex)},`;
    return prose`${maths(tex)}: ${joined(meaning)}${at < terms.length - 1 ? ';' : '.'}`;
  });
  return joined(...entries);
}
