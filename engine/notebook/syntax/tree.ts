/** A notebook as it was typed. */
import type { Operator } from '../../expression/expression';
import type { Place } from './fault';

export type Sign = '<' | '≤' | '=' | '≠' | '≥' | '>';

export type Node = Place & Shape;

export type Shape =
  /** `position` counts the line's numbers from 0. */
  | { readonly kind: 'number'; readonly value: number; readonly position: number }
  /** A long list of plain numbers. */
  | { readonly kind: 'numbers'; readonly values: readonly number[] }
  | { readonly kind: 'name'; readonly name: string }
  | { readonly kind: 'word'; readonly text: string }
  | { readonly kind: 'negation' | 'not'; readonly operand: Node }
  | ({ readonly kind: 'operation'; readonly operator: Operator } & Sides)
  | (Kinds<'and' | 'or' | 'given' | 'was' | 'range' | 'pair'> & Sides)
  | {
      readonly kind: 'call';
      readonly name: string;
      readonly operands: readonly Node[];
      readonly isSquare?: boolean;
    }
  | { readonly kind: 'index'; readonly list: Node; readonly at: Node }
  | { readonly kind: 'field'; readonly record: Node; readonly name: string }
  | (Kinds<'list' | 'record'> & { readonly entries: readonly Node[] })
  | { readonly kind: 'comparison'; readonly sides: readonly Node[]; readonly signs: Sign[] }
  /** An entry of data, such as `> 4`. */
  | { readonly kind: 'bound'; readonly sign: Sign; readonly operand: Node };

type Kinds<Kind> = Kind extends string ? { readonly kind: Kind } : never;

interface Sides {
  readonly left: Node;
  readonly right: Node;
}

export type NodeOf<Kind extends Node['kind']> = Node & { readonly kind: Kind };

export type Statement = Place &
  (
    | { readonly kind: 'definition'; readonly name: string; readonly value: Node }
    | {
        readonly kind: 'function';
        readonly name: string;
        readonly letters: readonly string[];
        readonly value: Node;
      }
    | {
        readonly kind: 'distribution';
        readonly name: string;
        /** What follows the bar: its parameters, or the class that this line is for. */
        readonly given: readonly Node[];
        readonly value: Node;
      }
    | ({ readonly kind: 'fact' } & Sides)
    | { readonly kind: 'question' | 'require'; readonly value: Node }
    | { readonly kind: 'unknown'; readonly items: readonly Node[]; readonly isWhole: boolean }
    | { readonly kind: 'letters' | 'plot'; readonly items: readonly Node[] }
    | { readonly kind: 'fit'; readonly subject: Node; readonly data: Node }
  );

export type StatementOf<Kind extends Statement['kind']> = Statement & { readonly kind: Kind };

export function partsOf(node: Node | Statement): readonly Node[] {
  if ('left' in node) return [node.left, node.right];
  if ('operand' in node) return [node.operand];
  if ('operands' in node) return node.operands;
  if ('entries' in node) return node.entries;
  if ('sides' in node) return node.sides;
  if ('items' in node) return node.items;
  if (node.kind === 'index') return [node.list, node.at];
  if (node.kind === 'field') return [node.record];
  if (node.kind === 'fit') return [node.subject, node.data];
  if (node.kind === 'distribution') return [...node.given, node.value];
  return 'value' in node && typeof node.value === 'object' ? [node.value] : [];
}

/** An operand such as `mean = 40`, or `k = 1..10`. */
export function namedOperand(node: Node): { name: string; value: Node } | undefined {
  if (node.kind !== 'comparison' || node.signs.join() !== '=') return undefined;
  const [left, value] = node.sides;
  return left?.kind === 'name' && value ? { name: left.name, value } : undefined;
}

/** The letter of a range: the one in its middle, or on the left of `x > 0`. */
export function letterOfRange(node: Node | undefined): string | undefined {
  if (node?.kind !== 'comparison') return undefined;
  const [first, second, third] = node.sides;
  const letter = third || first?.kind !== 'name' ? second : first;
  return letter?.kind === 'name' ? letter.name : undefined;
}
