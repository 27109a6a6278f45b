const FILLER = new Set(
  `a an and are as at be been by calculate determine do each find following for from given has have
  how i if in is it its of on or s that the their there these this to use using was were what which
  will with you`.split(/\s+/),
);

/** Bühlmann, Buhlmann and Buehlmann are one word; the last is reached by fuzzy matching. */
export function plainWord(term: string): string | null {
  const plain = term.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
  return FILLER.has(plain) ? null : plain;
}

export const plainWords = (text: string): string[] =>
  text.split(/[^\p{L}\p{N}]+/u).flatMap((word) => plainWord(word) || []);
