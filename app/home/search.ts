/** Finds methods from a few words or a whole pasted question, and past papers by name. */
import MiniSearch from 'minisearch';
import catalogue from 'virtual:catalogue';
import wordings from 'virtual:wordings';
import { TOPICS } from '../../engine/method/topics';
import { addressOf, solveAddress } from '../shell/route';
import { plainWords } from './words';

export interface Match {
  readonly address: string;
  readonly title: string;
  readonly summary: string;
}

/** A query with more words than this is a question, of which only some words will match. */
const FEW_WORDS = 3;
const MOST_FOR_A_QUESTION = 8;

const stem = (word: string): string =>
  word
    .replace(/is(?=e|ation|ing)/, 'iz')
    .replace(/ies$/, 'y')
    .replace(/(?<=..[^su])s$/, '');

const stemsOf = (text: string): string[] => [
  ...new Set(
    plainWords(text)
      .filter((word) => !/^\d+$/.test(word))
      .map(stem),
  ),
];

const indexOver = (fields: string[]) =>
  new MiniSearch({ fields, tokenize: stemsOf, processTerm: (term) => term });

const methods = indexOver(['id', 'title', 'topic', 'summary', 'keywords']);
methods.addAll(
  catalogue.map((method) => ({
    ...method,
    topic: TOPICS[method.topic],
    keywords: method.keywords.join(' '),
  })),
);

/** Each method as one text, for a question's words to be weighed against. */
const questions = indexOver(['about', 'asked']);
questions.addAll(
  catalogue.map(({ id, title, summary, keywords }) => ({
    id,
    about: [title, summary, ...keywords].join(' '),
    asked: wordings.questions[id]?.join(' '),
  })),
);

function methodsFor(query: string): string[] {
  const fuzzy = (term: string) => term.length > 4 && 0.2;
  if (stemsOf(query).length <= FEW_WORDS) {
    const boost = { title: 3, id: 3, keywords: 2 };
    const named = methods.search(query, { prefix: true, fuzzy, boost, combineWith: 'AND' });
    if (named.length > 0) return named.map(({ id }) => String(id));
  }
  const hits = questions.search(query, {
    fuzzy: (term) => term.length > 6 && 0.15,
    boost: { about: 1.5 },
  });
  return hits.slice(0, MOST_FOR_A_QUESTION).map(({ id }) => String(id));
}

/** “ASTAM”, “ASTAM 5” or “final exam question 10(b)”. */
function papersFor(query: string): Match[] {
  const [, name = query, number, letter = ''] =
    /^(.*?)\s*(?:q|question|no\.?)?\s*(\d{1,2}(?:\.\d+)?)\s*\(?([a-z])?\)?$/i.exec(query.trim()) ??
    [];
  const words = plainWords(name).filter((word) => !['past', 'paper', 'papers'].includes(word));
  const isNamed = (title: string) =>
    words.every((word) => plainWords(title).some((each) => each === word));
  if (words.length === 0 && !/paper/i.test(name)) return [];
  return wordings.papers
    .filter(({ title }) => isNamed(title))
    .flatMap(({ id, title, parts }) => {
      const source = { kind: 'paper', key: id } as const;
      const asked = parts.filter(
        ({ label }) =>
          number && `${label.toLowerCase()}(`.startsWith(`${number}(${letter.toLowerCase()}`),
      );
      return [
        ...asked.map((part) => ({
          address: addressOf('solve', source, part.id),
          title: `${title}: ${part.label}`,
          summary: part.title,
        })),
        {
          address: addressOf('solve', source),
          title,
          summary: `A past paper, in ${parts.length} parts.`,
        },
      ];
    });
}

export function search(query: string): Match[] {
  const papers = papersFor(query);
  const found = methodsFor(query).flatMap((id) => catalogue.filter((method) => method.id === id));
  const matches = found.map(({ id, title, summary }) => ({
    address: solveAddress(id),
    title,
    summary,
  }));
  // “Credibility” names a paper, but is more likely to mean the methods.
  return /\d|paper/i.test(query) || matches.length === 0 || /^(astam|final|gi)\b/i.test(query)
    ? [...papers, ...matches]
    : [...matches, ...papers];
}
