/** A question to explain or prove. In each text, maths stands between dollar signs. */
export interface Card {
  /** Progress is stored against it, so it never changes. */
  readonly id: string;
  readonly question: string;
  /** Paragraphs, or with `proof` the lines of one, which are revealed in turn. */
  readonly answer: readonly string[];
  readonly proof?: boolean;
  /** What a marker looks for. */
  readonly points: readonly string[];
  /** A method, and the title of its example, that illustrates it. */
  readonly see?: readonly [method: string, example: string];
}
