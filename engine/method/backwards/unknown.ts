/** The input that is to be found. */
import { readCell } from '../../expression/arithmetic';
import { textOf, valueAt } from '../../inputs/raw';
import { specAt, type FormSpec, type RawInputs } from '../../inputs/spec';
import { refuse } from '../../text/input-error';

export interface Unknown {
  readonly label: string;
  readonly symbol: string;
  readonly guess: number;
}

/** Letters before the first space keep their capital if they are a name, such as ALAE or Poisson. */
export const inSentence = (name: string): string =>
  /^[A-Z][a-z]+\b/.test(name) && !/^(Poisson|Mack|Hill|Bayes|Pareto|Cape)/.test(name)
    ? name.charAt(0).toLowerCase() + name.slice(1)
    : name;

/** The input must be one number: a field of its own, or a cell of a list or table. */
export function unknownAt(form: FormSpec, inputs: RawInputs, path: string): Unknown {
  const parts = path.split('.');
  const own = specAt(form, path);
  const holder = parts
    .map((_, at) => specAt(form, parts.slice(0, at + 1).join('.')))
    .findLast(Boolean);
  const raw = valueAt(inputs, path);
  const reading = readCell(textOf(raw ?? own?.default));
  const typed = 'value' in reading && Number.isFinite(reading.value) ? reading.value : undefined;
  if (own?.kind === 'number' || own?.kind === 'time')
    return {
      label: own.label,
      symbol: own.symbol,
      guess: typed ?? (own.kind === 'time' ? Number(/\d{4}/.exec(textOf(raw))?.[0] ?? 1) : 1),
    };
  if (!own && holder && typed !== undefined)
    return { label: `value in “${holder.label}”`, symbol: 'x', guess: typed };
  refuse(
    'solveFor.input',
    `“${path}” is not a single number among the inputs, so it cannot be solved for.`,
  );
}
