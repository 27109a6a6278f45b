import { X } from 'lucide-react';
import { columnsGrid } from '../../../engine/inputs/grids';
import { valueAt } from '../../../engine/inputs/raw';
import { inputsOf, setInput, useDraft } from '../../draft/draft';
import { GridField } from '../GridField';
import { IconButton } from '../../shell/IconButton';
import { formOfList, LIST } from './paste-list';

/** One of the text's lists, as a grid. Each change is written straight back into the text. */
export function ListGrid({
  path,
  onClose,
}: {
  readonly path: string;
  readonly onClose: () => void;
}) {
  const inputs = useDraft(inputsOf);
  if (valueAt(inputs, path) === undefined) return null;
  const location = { root: formOfList(path), path };
  return (
    <div className="field" role="group" aria-label={LIST.label}>
      <div className="field-heading">
        <strong>The list on line {Number(path.split(':')[1]) + 1}</strong>
        <IconButton icon={X} label="Close the list" onClick={onClose} />
      </div>
      <GridField
        grid={columnsGrid(LIST, location, inputs)}
        onClear={() => setInput(path, [])}
        {...location}
      />
    </div>
  );
}
