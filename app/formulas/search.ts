import type { Chapter } from '../../engine/distributions/formula-sheet';
import { plainWords } from '../home/words';

/** The lines in which every word of the query starts a word of the label, family or chapter. */
export function matching(sheet: readonly Chapter[], query: string): Chapter[] {
  const wanted = plainWords(query);
  const fits = (...texts: string[]) => {
    const words = plainWords(texts.join(' '));
    return wanted.every((start) => words.some((word) => word.startsWith(start)));
  };
  const chapters = sheet.map((chapter) => {
    const entries = chapter.entries.map((entry) => ({
      ...entry,
      lines: entry.lines.filter(({ label }) => fits(chapter.title, entry.title, label)),
    }));
    return { ...chapter, entries: entries.filter(({ lines }) => lines.length > 0) };
  });
  return chapters.filter(({ entries }) => entries.length > 0);
}
