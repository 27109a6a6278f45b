import { readFileSync, statSync } from 'node:fs';
import { PROBLEM_FORMAT } from '../method/problem';
import { decode, requireReadableSize } from '../text/decode';
import { refuse } from '../text/input-error';

const REASONS: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file or folder',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
};

/** Turns the system's refusal into a plain one. */
export function onFile<Value>(file: string, verb: 'read' | 'written', action: () => Value): Value {
  try {
    return action();
  } catch (error) {
    const code = error instanceof Error && 'code' in error ? String(error.code) : undefined;
    if (code === undefined) throw error;
    refuse('', `${file} cannot be ${verb}: ${REASONS[code] ?? code}.`);
  }
}

export const readBytes = (file: string): Uint8Array =>
  onFile(file, 'read', () => {
    requireReadableSize(statSync(file).size);
    return readFileSync(file);
  });

/** Its JSON. A `.txt` file is a notebook, unless it holds JSON. */
export function readProblemFile(file: string): string {
  const text = decode(readBytes(file));
  const isNotebook = /\.txt$/i.test(file) && !/^\s*\{/.test(text);
  return isNotebook
    ? JSON.stringify({ format: PROBLEM_FORMAT, method: 'notebook', inputs: { text } })
    : text;
}
