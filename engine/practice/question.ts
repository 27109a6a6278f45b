/** What a method declares so that problems can be made for it. */
import type { SolveFor } from '../formats/problem';
import type { RawInputs } from '../inputs/spec';
import type { Draw } from './draw';
import type { Guidance } from './parts';

export interface Question {
  /** Paragraphs and tables, with every given and convention in them. */
  readonly statement: readonly string[];
  readonly inputs: RawInputs;
  /** Results, by their dotted paths. A backward question asks for its root. */
  readonly ask?: readonly string[];
  readonly solveFor?: SolveFor;
}

export interface Practice extends Guidance {
  readonly method: string;
  /** The kinds of question, by title. */
  readonly kinds: Readonly<Record<string, (draw: Draw) => Question>>;
}
