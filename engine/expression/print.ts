import {
  digitsOf,
  isWrittenOut,
  MOST_DIGITS,
  toFigure,
  toGivenFigure,
  ungrouped,
} from '../text/digits';
import type { Figure } from '../text/digits';
import { lengthOf, nth } from './axis';
import { branchShown } from './choice';
import { evaluate, type Bindings } from './evaluate';
import { isClosed, toExpression } from './expression';
import type {
  Call,
  Choice,
  Expression,
  Integral,
  Operand,
  Operation,
  Reference,
  Root,
  Series,
  Subscript,
  Variable,
} from './expression';
import { Binding, Layout, type Piece } from './layout';
import { TEX, type Notation } from './notation';
import { limitsOf, symbolOf, variableTex } from './symbols';
import type { Table } from './table';

export interface PrintOptions {
  readonly notation: Notation;
  /** The room on a line, in widths of a digit. */
  readonly room: number;
  /** Symbols; numbers, with sums written out; or numbers, with each sum as its total. */
  readonly stage: 'symbols' | 'numbers' | 'totals';
  readonly digits: number;
  /** Sums with more terms than this are elided in the middle. */
  readonly mostTerms: (series: Series) => number;
}

interface Place {
  readonly bindings: Bindings;
  /** In an exponent, or in a fraction, a stacked fraction would be too small to read. */
  readonly within?: 'exponent' | 'fraction';
}

const SHORT_EXPONENT = 24;

function figureOf(value: number, digits: number, table?: Table): Figure {
  const derived = table?.identity.origin === 'step';
  const years = table?.identity.years;
  const figure = (derived ? toFigure : toGivenFigure)(value, digitsOf(digits, years));
  return years ? ungrouped(figure) : figure;
}

/** What a reader who keys in that figure gets. A whole number of ordinary size is shown in full. */
export const keyedValue = (value: number, digits: number, table?: Table): number =>
  Number.isInteger(value) && isWrittenOut(value) ? value : figureOf(value, digits, table).value;

export function resolve(subscript: Subscript, bindings: Bindings): Subscript {
  if (typeof subscript === 'number') return subscript;
  const value = bindings.get(subscript.root);
  return value === undefined ? subscript : subscript.sign * value + subscript.offset;
}

/** A formula in symbols, for algebra that has no number. */
export function symbolicTex(operand: Operand, notation = TEX): string {
  return print(toExpression(operand), {
    notation,
    room: Infinity,
    stage: 'symbols',
    digits: MOST_DIGITS,
    mostTerms: () => 0,
  });
}

export function print(root: Expression, options: PrintOptions): string {
  const { stage, digits, notation } = options;
  const layout = new Layout(notation, options.room);
  const symbolic = stage === 'symbols';

  function visit(node: Expression, place: Place): Piece {
    switch (node.kind) {
      case 'literal':
        if (node.symbol) return layout.symbol(node.symbol);
        return layout.figure(figureOf(node.value, digits));
      case 'variable':
        return visitVariable(node, place);
      case 'reference':
        return visitReference(node, place);
      case 'negation':
        return layout.negated(visit(node.operand, place));
      case 'operation':
        return visitOperation(node, place);
      case 'call':
        return visitCall(node, place);
      case 'series':
        return visitSeries(node, place);
      case 'integral':
      case 'root':
        return visitNumerical(node, place);
      case 'choice':
        return visitChoice(node, place);
    }
  }

  function visitVariable(node: Variable, place: Place): Piece {
    const value = resolve(node, place.bindings);
    if (typeof value === 'number') return layout.figure(figureOf(value, digits));
    const piece = layout.symbol(variableTex(node));
    return node.root === node ? piece : { ...piece, binding: Binding.sum };
  }

  function visitReference({ table, subscripts }: Reference, place: Place): Piece {
    const resolved = subscripts.map((subscript) => resolve(subscript, place.bindings));
    if (!resolved.every((subscript) => typeof subscript === 'number')) {
      return layout.symbol(symbolOf(table, resolved));
    }
    const address = table.address(resolved);
    if (symbolic && !table.identity.unnamed)
      return layout.symbol(symbolOf(table, resolved), address);
    return layout.figure(figureOf(table.read(resolved), digits, table), address);
  }

  function visitOperation({ operator, left, right }: Operation, place: Place): Piece {
    switch (operator) {
      case '+':
      case '-':
        return layout.added(visit(left, place), operator, visit(right, place));
      case '*':
        return layout.multiplied(
          visit(left, place),
          visit(right, place),
          symbolic || !isClosed(right, place.bindings),
        );
      case '^':
        return layout.raised(visit(left, place), visit(right, { ...place, within: 'exponent' }));
      case '/':
        return visitFraction(left, right, place);
    }
  }

  function visitFraction(left: Expression, right: Expression, place: Place): Piece {
    if (left.kind === 'negation') return layout.negated(visitFraction(left.operand, right, place));
    const inside: Place = { ...place, within: place.within ?? 'fraction' };
    const top = visit(left, inside);
    const bottom = visit(right, inside);
    const simple = Math.min(top.binding, bottom.binding) >= Binding.stacked;
    const inline = place.within === 'exponent' || (place.within === 'fraction' && simple);
    return layout.divided(top, bottom, inline);
  }

  function visitCall({ name, operands }: Call, place: Place): Piece {
    const [only] = operands;
    if (name === 'exp' && only && notation.stacks) {
      const exponent = visit(only, { ...place, within: 'exponent' });
      if (exponent.width <= SHORT_EXPONENT) return layout.raised(layout.symbol('e'), exponent);
    }
    return layout.called(
      name,
      layout.inside(() => operands.map((operand) => visit(operand, place))),
    );
  }

  function visitNumerical(node: Integral | Root, place: Place): Piece {
    const term = visit(node.term, place);
    if (node.kind === 'root')
      return layout.root(node.index.symbol, term, visit(node.target, place));
    const [from, to] = [node.from, node.to].map(
      (end) => visit(end, { ...place, within: 'exponent' }).text,
    );
    return layout.integral(node.index.symbol, from ?? '', to ?? '', term);
  }

  function visitChoice(node: Choice, place: Place): Piece {
    const branch = branchShown(node, place.bindings);
    if (branch) return visit(branch, place);
    const { left, relation, right, then, otherwise } = node;
    const condition = layout.related(visit(left, place), relation, visit(right, place));
    return layout.chosen(visit(then, place), condition, visit(otherwise, place));
  }

  function visitSeries(node: Series, place: Place): Piece {
    const count = lengthOf(node.range);
    const termAt = (position: number) => {
      const bindings = new Map(place.bindings).set(node.index, nth(node.range, position));
      return visit(node.term, { ...place, bindings });
    };
    if (count === 1) return termAt(0);
    if (count === 0 || (stage === 'totals' && isClosed(node, place.bindings))) {
      return layout.figure(toFigure(evaluate(node, {}, place.bindings), digits));
    }
    if (symbolic) {
      const [below, above] = limitsOf(node.index.symbol, node.range);
      return layout.series(node.operator, below, above, visit(node.term, place));
    }
    // A term that is itself a sum keeps its brackets, so that the terms can be told apart.
    const apart = (position: number) => {
      const term = termAt(position);
      return term.binding === Binding.sum ? layout.bracketed(term) : term;
    };
    const terms =
      count > options.mostTerms(node)
        ? [apart(0), apart(1), layout.ellipsis(), apart(count - 1)]
        : Array.from({ length: count }, (_, position) => apart(position));
    return terms.reduce((start, term) =>
      node.operator === '+'
        ? layout.added(start, '+', term)
        : layout.multiplied(start, term, false),
    );
  }

  return visit(root, { bindings: new Map() }).text;
}
