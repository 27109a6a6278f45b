import { Plus, X } from 'lucide-react';
import type { Location } from '../../engine/inputs/grids';
import { asArray, joinPath, valueAt } from '../../engine/inputs/raw';
import type { RepeatedSpec } from '../../engine/inputs/spec';
import { inputsOf, setInput, useDraft } from '../draft/draft';
import { IconButton } from '../shell/IconButton';
import { Form } from './Form';

export function RepeatedField({ spec, root, path }: Location & { readonly spec: RepeatedSpec }) {
  const items = asArray(useDraft((state) => valueAt(inputsOf(state), path)));
  return (
    <>
      {items.map((_, position) => {
        const name = `${spec.item} ${position + 1}`;
        return (
          <div key={position} className="field" data-kind="group" role="group" aria-label={name}>
            <div className="field-heading">
              <strong>{name}</strong>
              <IconButton
                icon={X}
                label={`Remove ${name}`}
                onClick={() => setInput(path, items.toSpliced(position, 1))}
              />
            </div>
            <Form form={spec} root={root} path={joinPath(path, position)} />
          </div>
        );
      })}
      <div className="offers">
        <button type="button" onClick={() => setInput(path, [...items, spec.starter ?? {}])}>
          <Plus aria-hidden /> {spec.item}
        </button>
      </div>
    </>
  );
}
