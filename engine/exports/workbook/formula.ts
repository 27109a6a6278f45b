/** An expression with cell addresses: the formula that a spreadsheet is given. */
import { members } from '../../expression/axis';
import { evaluate, holds, type Bindings } from '../../expression/evaluate';
import { childrenOf, isClosed, isNumerical, mentions } from '../../expression/expression';
import type {
  Call,
  Choice,
  Expression,
  Operation,
  Reference,
  Series,
  Variable,
} from '../../expression/expression';
import { resolve } from '../../expression/print';
import type { Table } from '../../expression/table';
import type { Tally } from '../../working/step';
import { ELEMENTWISE, SPELLINGS } from './functions';
import { numberText, rangeText, spotText, type Spot } from './spots';

/** Where the numbers are, and somewhere to put the terms of a sum too long for one cell. */
export interface Cells {
  readonly spotOf: (table: Table, subscripts: readonly number[]) => Spot | undefined;
  readonly spill: (terms: readonly { formula: string; value: number }[]) => string;
}

interface Piece {
  readonly text: string;
  readonly binding: number;
}

/** How tightly each form binds. In a spreadsheet −2^2 is 4, so a negation is taken to bind as loosely as a sum. */
const SUM = 1;
const PRODUCT = 2;
const POWER = 3;
const ATOM = 4;
const BINDINGS = { '+': SUM, '-': SUM, '*': PRODUCT, '/': PRODUCT, '^': POWER };
const RELATIONS = { '<': '<', '≤': '<=', '=': '=' };
const MOST_TERMS_WRITTEN = 12;
const LONGEST_WRITTEN = 400;

const atom = (text: string): Piece => ({ text, binding: ATOM });

const atLeast = ({ text, binding }: Piece, least: number): string =>
  binding < least ? `(${text})` : text;

function numberPiece(value: number): Piece {
  return { text: numberText(value), binding: value < 0 ? SUM : ATOM };
}

/** A sum's index while its term is written once, over ranges. */
interface Sweep {
  readonly index: Variable;
  readonly ranges: Map<Reference, string>;
}

interface Scope {
  readonly bindings: Bindings;
  readonly sweep?: Sweep;
}

export function formulaOf(root: Expression, cells: Cells): string {
  function visit(node: Expression, scope: Scope): Piece {
    switch (node.kind) {
      case 'literal':
        return node.value === Math.PI ? atom('PI()') : numberPiece(node.value);
      case 'variable':
        return numberPiece(Number(resolve(node, scope.bindings)));
      case 'reference': {
        const range = scope.sweep?.ranges.get(node);
        const spot = range ? undefined : spotIn(node, scope.bindings, cells);
        return atom(range ?? (spot ? spotText(spot) : 'NA()'));
      }
      case 'negation':
        return { text: `-${atLeast(visit(node.operand, scope), ATOM)}`, binding: SUM };
      case 'operation':
        return visitOperation(node, scope);
      case 'call':
        return visitCall(node, scope);
      case 'series':
        return visitSeries(node, scope);
      case 'choice':
        return visitChoice(node, scope);
      case 'integral':
      case 'root':
        return numberPiece(evaluate(node, {}, scope.bindings));
    }
  }

  const valueOf = (node: Expression, { bindings }: Scope): number =>
    isClosed(node, bindings) ? evaluate(node, {}, bindings) : NaN;

  function visitOperation({ operator, left, right }: Operation, scope: Scope): Piece {
    const binding = BINDINGS[operator];
    const first = atLeast(visit(left, scope), operator === '^' ? ATOM : binding);
    const second = atLeast(visit(right, scope), binding + 1);
    const text = first + operator + second;
    // Excel has no 0^0.
    if (operator === '^' && valueOf(right, scope) === 0 && valueOf(left, scope) === 0) {
      return atom(`IF(${second}=0,1,${text})`);
    }
    return { text, binding };
  }

  function visitCall({ name, operands }: Call, scope: Scope): Piece {
    const pieces = operands.map((operand) => visit(operand, scope));
    const texts = pieces.map(({ text }) => text);
    const enclosed = pieces.map((piece) => atLeast(piece, ATOM));
    const whole = () => operands.every((operand) => Number.isInteger(valueOf(operand, scope)));
    return atom(SPELLINGS[name]({ texts, enclosed, whole }));
  }

  function visitChoice(node: Choice, scope: Scope): Piece {
    const { left, relation, right, then, otherwise } = node;
    if (node.rare || isNumerical(node)) {
      const met = holds(valueOf(left, scope), relation, valueOf(right, scope));
      return visit(met ? then : otherwise, scope);
    }
    const [a, b, yes, no] = [left, right, then, otherwise].map((each) => visit(each, scope).text);
    return atom(`IF(${a}${RELATIONS[relation]}${b},${yes},${no})`);
  }

  function visitSeries(node: Series, scope: Scope): Piece {
    const { operator, index, term } = node;
    const name = operator === '+' ? 'SUM' : 'PRODUCT';
    const each = members(node.range).map((value) => new Map(scope.bindings).set(index, value));
    const [only] = each;
    if (!only) return atom(operator === '+' ? '0' : '1');
    if (each.length === 1) return visit(term, { bindings: only });

    const ranges = rangesFor(node, each, cells);
    const plain = term.kind === 'reference';
    if (ranges && (plain || operator === '+')) {
      const { text } = visit(term, { ...scope, sweep: { index, ranges } });
      return atom(`${plain ? name : 'SUMPRODUCT'}(${text})`);
    }
    const terms = each.map((bindings) => visit(term, { bindings }));
    const text = terms.map((piece) => atLeast(piece, PRODUCT)).join(operator);
    if (terms.length <= MOST_TERMS_WRITTEN && text.length <= LONGEST_WRITTEN) {
      return { text, binding: BINDINGS[operator] };
    }
    const spilled = terms.map(({ text: formula }, at) => ({
      formula,
      value: evaluate(term, {}, each[at]),
    }));
    return atom(`${name}(${cells.spill(spilled)})`);
  }

  return visit(root, { bindings: new Map() }).text;
}

function spotIn({ table, subscripts }: Reference, bindings: Bindings, cells: Cells) {
  return cells.spotOf(
    table,
    subscripts.map((subscript) => Number(resolve(subscript, bindings))),
  );
}

/** The references that move with a sum's index; undefined if its term cannot act on whole ranges. */
function movingIn(node: Expression, index: Variable): Reference[] | undefined {
  if (!mentions(node, index)) return [];
  if (node.kind === 'reference') return [node];
  const elementwise =
    node.kind === 'operation' ||
    node.kind === 'negation' ||
    (node.kind === 'call' && ELEMENTWISE.has(node.name));
  const parts = elementwise ? childrenOf(node).map((child) => movingIn(child, index)) : [undefined];
  return parts.every((part) => part !== undefined) ? parts.flat() : undefined;
}

/** A range for each moving reference, if they all run the same way through neighbouring cells. */
function rangesFor({ term, index }: Series, each: readonly Bindings[], cells: Cells) {
  const moving = movingIn(term, index) ?? [];
  const runs = moving.map((reference) => each.map((at) => spotIn(reference, at, cells)));
  const steps = (down: number, across: number) =>
    runs.every((spots) =>
      spots.every(
        (spot, at) =>
          spot !== undefined &&
          spot.row === (spots[0]?.row ?? NaN) + down * at &&
          spot.column === (spots[0]?.column ?? NaN) + across * at,
      ),
    );
  if (moving.length === 0 || !(steps(1, 0) || steps(0, 1))) return undefined;
  return new Map(moving.map((node, at) => [node, rangeText(runs[at]?.[0], runs[at]?.at(-1))]));
}

export function tallyFormula(tally: Tally, cells: Cells): string {
  const [top, bottom] = tally.among.map((end) => spotIn(end, new Map(), cells));
  const range = rangeText(top, bottom, true);
  switch (tally.kind) {
    case 'smallest':
      return `SMALL(${range},${tally.rank})`;
    case 'median':
      return `MEDIAN(${range})`;
    case 'rank':
      return `_xlfn.RANK.AVG(${formulaOf(tally.of, cells)},${range},1)`;
    case 'signs':
      return `COUNTIF(${range},"${tally.sign > 0 ? '>' : '<'}0")`;
  }
}

/** Whether some part is too large for a double, which the engine survives by taking logarithms. */
export function overflows(node: Expression): boolean {
  if (node.kind !== 'operation' && node.kind !== 'call' && node.kind !== 'negation') return false;
  const parts = childrenOf(node);
  if (parts.some(overflows)) return true;
  const grows = node.kind === 'call' || (node.kind === 'operation' && node.operator === '^');
  return grows && !Number.isFinite(evaluate(node));
}
