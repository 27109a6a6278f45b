/** What a table most likely is, when nothing says which input it is for. */
import { LONGEST_TRIANGLE_SIDE } from '../inputs/tables';
import { InputError } from '../text/input-error';
import { columnAt, isNumber, isPeriod, mostly, offsets, widthOf } from './cells';
import { Reading } from './choices';
import { frameOf } from './frame';
import { longColumns } from './long';
import { readSheet, type Source } from './sheet';

export type TableKind = 'triangle' | 'table' | 'list';

export function likelyKind(source: Source): TableKind {
  try {
    const reading = new Reading({
      decimal: '.',
      sheet: typeof source === 'string' ? undefined : '1',
    });
    const frame = frameOf(readSheet(source, 'list', reading), reading);
    const { body } = frame;
    if (longColumns(frame, 'triangle')?.origin !== undefined) return 'triangle';
    if (longColumns(frame, 'table')) return 'table';
    const figured = offsets(widthOf(body)).filter((at) => mostly(columnAt(body, at), isNumber));
    if (figured.length < 3 || body.length < 2 || body.length > LONGEST_TRIANGLE_SIDE) return 'list';
    const counts = body.map((row) => row.filter((cell) => isNumber(cell) && cell !== 0).length);
    const shortens = new Set(counts).size * 2 > Math.min(body.length, figured.length);
    return shortens && (mostly(columnAt(body, 0), isPeriod) || mostly(columnAt(body, 0), isNumber))
      ? 'triangle'
      : 'table';
  } catch (error) {
    if (error instanceof InputError) return 'triangle';
    throw error;
  }
}
