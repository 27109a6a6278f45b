/** A run of text, or of maths, in a sentence. */
export type Span =
  | { readonly text: string; readonly address?: string; readonly changed?: boolean }
  | { readonly tex: string };
