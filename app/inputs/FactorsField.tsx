import { Plus, X } from 'lucide-react';
import type { Location } from '../../engine/inputs/grids';
import { factorGrid, withFactorAdded, withFactorRemoved } from '../../engine/inputs/rating-grids';
import { asArray, joinPath, textOf, valueAt } from '../../engine/inputs/raw';
import { editInputs, inputsOf, setInput, useDraft } from '../draft/draft';
import { IconButton } from '../shell/IconButton';
import { GridField } from './GridField';

export function FactorsField({ root, path }: Location) {
  const inputs = useDraft(inputsOf);
  const factors = asArray(valueAt(inputs, path));
  return (
    <>
      <div className="factors">
        {factors.map((_, position) => {
          const name = joinPath(path, position, 'name');
          const grid = factorGrid(root, position, inputs);
          return (
            <div key={position}>
              <div className="factor-name">
                <input
                  type="text"
                  aria-label={`Name of factor ${position + 1}`}
                  value={textOf(valueAt(inputs, name))}
                  placeholder={grid.label}
                  onChange={(event) => setInput(name, event.target.value, name)}
                />
                {factors.length > 1 && (
                  <IconButton
                    icon={X}
                    label={`Remove ${grid.label}`}
                    onClick={() =>
                      editInputs((current) => withFactorRemoved(root, current, position))
                    }
                  />
                )}
              </div>
              <GridField grid={grid} root={root} path={joinPath(path, position)} />
            </div>
          );
        })}
      </div>
      <div className="offers">
        <button
          type="button"
          onClick={() => editInputs((current) => withFactorAdded(root, current))}
        >
          <Plus aria-hidden /> Rating factor
        </button>
      </div>
    </>
  );
}
