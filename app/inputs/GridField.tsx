import { Eraser, Minus, Plus, Upload } from 'lucide-react';
import { useMemo, useRef, type DragEvent, type ReactNode } from 'react';
import type { GridModel, Side } from '../../engine/inputs/grid-model';
import type { Location } from '../../engine/inputs/grids';
import { useChecking } from '../draft/checking';
import { editInputs, inputsOf, useDraft } from '../draft/draft';
import { useOutcome } from '../draft/outcome';
import { isUnder, reveal, useReveal } from '../draft/reveal';
import { Grid } from '../grid/Grid';
import { rowsIn, single } from '../grid/selection';
import { useGridControl } from '../grid/useGridControl';
import { TABLE_FILES } from '../importing/file-types';
import { importFile } from '../importing/importing';
import { paste } from '../importing/paste';
import { FileButton } from '../shell/FileButton';
import { IconButton } from '../shell/IconButton';
import { SliderButton, Sliders } from '../what-if/Slider';

interface Props extends Location {
  readonly grid: GridModel;
  /** Empties the whole input. A grid that has this can also be filled from a file. */
  readonly onClear?: () => void;
  readonly children?: ReactNode;
}

export function GridField({ grid, root, path, onClear, children }: Props) {
  const location = { root, path };
  const box = useRef<HTMLDivElement>(null);
  const inputs = useDraft(inputsOf);
  const allFaults = useOutcome((outcome) => outcome.faults);
  const hidden = useChecking((state) => state.checking);
  const implied = useOutcome(({ solution, faults }) =>
    faults.length === 0 && !hidden ? solution?.implied[path] : undefined,
  );
  const faults = useMemo(
    () =>
      new Map(
        allFaults
          .filter(({ input }) => isUnder(input, path))
          .map(({ input, message }) => [input, message]),
      ),
    [allFaults, path],
  );
  const control = useGridControl({
    grid,
    inputs,
    onEdit: editInputs,
    onPaste: (text, bounds) => void paste({ text, grid, bounds, location }),
  });

  useReveal(path, (wanted) => {
    const cells = rowsIn({
      top: 0,
      left: 0,
      bottom: grid.rows - 1,
      right: grid.columns - 1,
    }).flat();
    control.select(
      single(cells.find((cell) => grid.pathAt(cell) === wanted) ?? { row: 0, column: 0 }),
    );
    box.current?.scrollIntoView({ block: 'center' });
  });

  function splice(side: Side, action: 'insert' | 'delete'): void {
    const { top, bottom, left, right } = control.bounds;
    const [from, to] =
      side === 'row'
        ? [Math.max(top, 0), Math.max(bottom, 0)]
        : [Math.max(left, 0), Math.max(right, 0)];
    const count = to - from + 1;
    const [remove, insert] = action === 'delete' ? [count, 0] : [0, count];
    editInputs((current) => grid.splice?.(current, side, from, remove, insert) ?? current);
    control.select(single({ row: top, column: left }));
  }

  function onDrop(event: DragEvent): void {
    const file = event.dataTransfer.files[0];
    if (!file || !onClear || /\.json$/i.test(file.name)) return;
    event.preventDefault();
    void importFile(file, location);
  }

  const { active } = control.selection;
  const activePath = grid.pathAt(active) ?? '';
  const activeName = [grid.heading('row', active.row), grid.heading('column', active.column)]
    .slice(0, grid.columns > 1 ? 2 : 1)
    .join(', ');
  const [faultPath = '', message] = faults.has(activePath)
    ? [activePath, faults.get(activePath)]
    : ([...faults][0] ?? []);
  const sides = (['row', 'column'] as const).filter((side) => grid.splice && grid.grows[side]);
  return (
    <div
      ref={box}
      className="grid-field"
      onDragOver={(event) => onClear && event.preventDefault()}
      onDrop={onDrop}
    >
      <Grid grid={grid} inputs={inputs} control={control} faults={faults} implied={implied} />
      {message && (
        <button type="button" className="field-fault" onClick={() => reveal(faultPath)}>
          {message}
        </button>
      )}
      <div className="grid-tools" role="group" aria-label={`Tools for ${grid.label}`}>
        {sides.map((side) => (
          <span key={side} className="line-tools">
            {side === 'row' ? 'Row' : 'Column'}
            <IconButton
              icon={Plus}
              label={`Insert ${side}`}
              onClick={() => splice(side, 'insert')}
            />
            <IconButton
              icon={Minus}
              label={`Delete ${side}`}
              onClick={() => splice(side, 'delete')}
            />
          </span>
        ))}
        {onClear && (
          <span className="line-tools">
            <FileButton
              accept={TABLE_FILES}
              label={`Import ${grid.label}`}
              onFile={(file) => void importFile(file, location)}
            >
              <Upload aria-hidden /> Import
            </FileButton>
            <IconButton icon={Eraser} label={`Clear ${grid.label}`} onClick={onClear} />
          </span>
        )}
        {active.row >= 0 && active.column >= 0 && (
          <SliderButton path={activePath} label={`${grid.label} (${activeName})`} />
        )}
        {children}
      </div>
      <Sliders under={path} />
    </div>
  );
}
