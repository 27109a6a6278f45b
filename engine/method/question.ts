/** What a method declares so that problems can be made for it. */
import type { RawInputs } from '../inputs/spec';
import { refuse } from '../text/input-error';
import type { Draw } from './draw';
import type { Method } from './method';
import type { SolveFor } from './problem';

export interface Question {
  /** Paragraphs and tables, with every given and convention in them. */
  readonly statement: readonly string[];
  readonly inputs: RawInputs;
  /** Results, by their dotted paths. A backward question asks for its root. */
  readonly ask?: readonly string[];
  readonly solveFor?: SolveFor;
  /** Steps whose values the statement quotes, from `draw.quoted`. */
  readonly given?: Readonly<Record<string, number>>;
}

export interface Practice {
  /** The first hint. */
  readonly idea: string;
  /** For kinds that it does not suit, by their titles. */
  readonly ideas?: Readonly<Record<string, string>>;
  /** The kinds of question, by title. */
  readonly kinds: Readonly<Record<string, (draw: Draw) => Question>>;
}

/** A method with its questions, which solving alone does not need. */
export interface PractisedMethod extends Method {
  readonly practice: Practice;
}

/** The methods that a worksheet uses, by their ids. */
export type MethodMap = ReadonlyMap<string, PractisedMethod>;

export const methodIn = (methods: MethodMap, id: string): PractisedMethod =>
  methods.get(id) ?? refuse('method', `There is no method called “${id}”.`);
