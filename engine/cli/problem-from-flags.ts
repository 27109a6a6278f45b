import { PROBLEM_FORMAT, type Problem } from '../formats/problem';
import { importTable, type ImportOptions, type Target } from '../formats/tables/import';
import { withValue, withValues } from '../inputs/raw';
import { specAt, type RawInputs } from '../inputs/spec';
import { findMethod } from '../methods';
import { InputError, refuse } from '../working/input-error';
import { readTextFile } from './read-file';

const SINGLE_VALUES = ['number', 'time', 'choice', 'flag', 'text'];

/** Builds a problem from `--method` and `--input NAME=VALUE_OR_FILE`. */
export function problemFromFlags(
  method: string,
  assignments: readonly string[],
  options: ImportOptions,
  tell: (note: string) => void,
): Problem {
  const form = findMethod(method)?.description.form;
  let inputs: RawInputs = {};
  for (const assignment of form ? assignments : []) {
    const [, path, value] = /^([^=]+)=(.*)$/s.exec(assignment) ?? [];
    if (!form || path === undefined || value === undefined) {
      refuse('', `--input needs NAME=VALUE_OR_FILE, not “${assignment}”.`);
    }
    const kind = specAt(form, path)?.kind;
    if (/^\s*[[{]/.test(value)) inputs = withValue(inputs, path, parseJson(value, path));
    else if (!kind || SINGLE_VALUES.includes(kind)) inputs = withValue(inputs, path, value);
    else inputs = withTable(value, { form, path, inputs }, options, tell);
  }
  return { format: PROBLEM_FORMAT, method, inputs };
}

function parseJson(text: string, path: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    refuse(path, `The value given for ${path} starts like JSON, but is not valid JSON.`);
  }
}

function withTable(
  file: string,
  target: Target,
  options: ImportOptions,
  tell: (note: string) => void,
) {
  try {
    const { changes, notes } = importTable(readTextFile(file), target, options);
    tell(`${file}: ${notes.join(' ')}`);
    return withValues(target.inputs, changes);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const [{ message, question }] = error.faults;
    refuse(target.path, question ? `${message} Say with --${question.option}.` : message);
  }
}
