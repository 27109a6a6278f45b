/** What the method works out that the answer does not need, folded by section. */
import { memo, useState } from 'react';
import type { SectionView, Solution } from '../../engine/working/view';
import { BlockOfWorking } from './BlockOfWorking';
import { Spans } from './Spans';

export const More = memo(function More({ solution }: { readonly solution: Solution }) {
  const { more, remarks, digits } = solution;
  if (more.length === 0) return null;
  return (
    <section className="more" aria-label="More">
      <h2>More</h2>
      {more.map((section) => (
        <Folded key={section.title} {...{ section, digits }} />
      ))}
      {remarks.length > 0 && (
        <details>
          <summary>In words</summary>
          <p className="note">
            <Spans spans={remarks} />
          </p>
        </details>
      )}
    </section>
  );
});

function Folded({ section, digits }: { readonly section: SectionView; readonly digits: number }) {
  const [open, setOpen] = useState(false);
  return (
    <details onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
      <summary>{section.title}</summary>
      {open &&
        section.blocks.map((block) => <BlockOfWorking key={block.id} {...{ block, digits }} />)}
    </details>
  );
}
