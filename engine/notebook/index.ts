/** The notebook: a problem typed as it is stated, and its derivation. */
import type { Results, Work } from '../working';
import { readNotebook, type Reading } from './reading/read';
import { writeNotebook } from './writing/write';

/** Marking writes one plan many times over, and the editor asks about the text that was just solved. */
const MOST_KEPT = 4;
const readings = new Map<string, Reading>();

export function readingOf(text: string): Reading {
  const reading = readings.get(text) ?? readNotebook(text);
  readings.delete(text);
  readings.set(text, reading);
  const [oldest = ''] = readings.keys();
  if (readings.size > MOST_KEPT) readings.delete(oldest);
  return reading;
}

export const solveNotebook = (work: Work, text: string): Results =>
  writeNotebook(work, readingOf(text));
