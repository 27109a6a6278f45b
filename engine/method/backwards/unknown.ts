/** The input that is to be found. */
import { readCell } from '../../expression/arithmetic';
import { textOf, valueAt } from '../../inputs/raw';
import { specAt, type FormSpec, type RawInputs } from '../../inputs/spec';
import { refuse } from '../../text/input-error';
import { inSentence } from '../../text/names';

export interface Unknown {
  readonly label: string;
  readonly symbol: string;
  readonly guess: number;
  /** It was typed as a percentage. */
  readonly isPercent: boolean;
}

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
  const isPercent = textOf(raw).endsWith('%');
  if (own?.kind === 'number' || own?.kind === 'time')
    return {
      label: own.label,
      symbol: own.symbol,
      isPercent,
      guess: typed ?? (own.kind === 'time' ? Number(/\d{4}/.exec(textOf(raw))?.[0] ?? 1) : 1),
    };
  if (!own && holder && typed !== undefined)
    return {
      label: `Unknown among the ${inSentence(holder.label)}`,
      symbol: 'x',
      guess: typed,
      isPercent,
    };
  refuse(
    'solveFor.input',
    `“${path}” is not a single number among the inputs, so it cannot be solved for.`,
  );
}
