/** Cells and tables from the clipboard. */
import type { Sheet } from '../../engine/inputs/sheet';
import type { Location } from '../../engine/inputs/sheets';
import type { RawInputs } from '../../engine/inputs/spec';
import { fits, placed, withCells } from '../grid/cells';
import type { Bounds } from '../grid/selection';
import { editInputs, useDraft } from '../solve/draft';
import { offerUndo } from '../solve/offer-undo';
import { engine } from '../worker/engine';
import { unlessRefused } from '../worker/useEngine';
import { preview } from './preview';
import { arrivalOf, destinationAt, putIn, reportFailure, usualDecimal } from './importing';

export interface Paste {
  readonly text: string;
  readonly sheet: Sheet;
  readonly bounds: Bounds;
  readonly location: Location;
}

/**
 * Cells land on the selection, as in a spreadsheet. But a whole table pasted at the top left
 * replaces the old one, so that none of the old figures is left behind unnoticed.
 */
export async function paste({ text, sheet, bounds, location }: Paste): Promise<void> {
  const key = useDraft.getState().session?.key;
  const hasMoved = () => useDraft.getState().session?.key !== key;
  const destination = destinationAt(location);
  const showPreview = () => preview(arrivalOf('the pasted table', text, destination));
  const atOrigin = bounds.top <= 0 && bounds.left <= 0 && bounds.right >= 0 && bounds.bottom >= 0;
  try {
    const read = await engine.call((api) => api.readBlock(text, { usualDecimal }));
    const block = 'faults' in read ? [] : read;
    const entries = placed(sheet, block, bounds).filter(
      ([position, cell]) => cell !== null || fits(sheet, position),
    );
    const overflows = !entries.every(([position]) => fits(sheet, position));

    if (atOrigin && (block.length !== 1 || overflows)) {
      const table = unlessRefused(
        await engine.call((api) => api.importTable(text, destination.target, { usualDecimal })),
      );
      if (hasMoved()) return;
      if (table.fault?.question || (table.fault && block.length === 0)) return showPreview();
      const ragged =
        sheet.triangular &&
        block.some((row) => row.at(-1) === null || row.length < (block[0]?.length ?? 0));
      const covering = bounds.bottom >= sheet.rows - 1 && bounds.right >= sheet.columns - 1;
      const whole = table.headed || ragged || covering || overflows || block.length === 0;
      // Labels that landed among the figures would be read as claims.
      if (table.fault && (whole || table.decisions.some(({ chosen }) => chosen === 'yes')))
        return showPreview();
      if (whole)
        return await putIn(destination, table, [
          { label: 'See how it was read', run: showPreview },
        ]);
    }
    if (hasMoved()) return;
    unlessRefused(read);
    if (overflows)
      return reportFailure(`The pasted cells do not fit in “${sheet.label}” from there.`);
    editInputs((inputs) => withCells(sheet, inputs, entries));
    if (atOrigin && block.length > 1) offerToTrim(sheet, block.length);
  } catch (error) {
    reportFailure(error);
  }
}

function offerToTrim(sheet: Sheet, pasted: number): void {
  const { rows, splice } = sheet;
  // A list that takes its length from a table cannot lose rows, but they can be emptied.
  const below = { top: pasted, left: 0, bottom: rows - 1, right: sheet.columns - 1 };
  const trim = (inputs: RawInputs) =>
    splice
      ? splice(inputs, 'row', pasted, rows - pasted, 0)
      : withCells(sheet, inputs, placed(sheet, [[null]], below));
  if (pasted >= rows) return;
  const run = () => editInputs(trim);
  offerUndo(`Pasted ${pasted} rows. The ${rows - pasted} below them are from before.`, [
    { label: 'Remove those', run },
  ]);
}
