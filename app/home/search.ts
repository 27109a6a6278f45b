import MiniSearch from 'minisearch';
import type { Listing } from '../../engine/method/method';
import { TOPICS } from '../../engine/method/topics';

const FILLER = new Set(
  'a an and by do for from how i in is of on or s the to what with'.split(' '),
);

/** Bühlmann, Buhlmann and Buehlmann are one word; the last is reached by fuzzy matching. */
function processTerm(term: string): string | null {
  const plain = term.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
  return FILLER.has(plain) ? null : plain;
}

export const plainWords = (text: string): string[] =>
  text.split(/[^\p{L}\p{N}]+/u).flatMap((word) => processTerm(word) || []);

export function searcher(catalogue: readonly Listing[]): (query: string) => Listing[] {
  const index = new MiniSearch({
    fields: ['id', 'title', 'topic', 'summary', 'keywords'],
    processTerm,
  });
  index.addAll(
    catalogue.map((method) => ({
      ...method,
      topic: TOPICS[method.topic],
      keywords: method.keywords.join(' '),
    })),
  );
  return (query) => {
    const options = {
      prefix: true,
      fuzzy: (term: string) => term.length > 4 && 0.2,
      boost: { title: 3, id: 3, keywords: 2 },
    };
    const everyWord = index.search(query, { ...options, combineWith: 'AND' });
    const hits = everyWord.length > 0 ? everyWord : index.search(query, options);
    return hits.flatMap((hit) => catalogue.filter(({ id }) => id === hit.id));
  };
}
