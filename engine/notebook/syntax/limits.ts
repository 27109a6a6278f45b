/** Past any of these, a notebook is refused. */
export const LIMITS = {
  lines: 200,
  characters: 2_000_000,
  /** Of brackets, signs and powers within each other; and of definitions that rest on each other. */
  nesting: 60,
  /** Terms and factors in one line, outside its lists. */
  operations: 400,
  /** Of a formula, with every name in it written out. */
  extent: 20_000,
  members: 200_000,
  goals: 30_000,
  seconds: 1.8,
} as const;
