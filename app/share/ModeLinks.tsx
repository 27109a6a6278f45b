import { FileOutput, Presentation, Share2 } from 'lucide-react';
import { useState } from 'react';
import type { Material } from '../../engine/worksheets/worksheet';
import { enterFullScreen } from '../shell/full-screen';
import { onDemand } from '../shell/on-demand';
import { addressOf, type Source } from '../shell/route';

const ShareDialog = onDemand(() => import('./ShareDialog'));

interface Props {
  readonly source: Source;
  readonly item?: string;
  /** Asked for only when it is shared. */
  readonly materialOf: () => Material | undefined;
}

export function ModeLinks({ source, item, materialOf }: Props) {
  const [shared, setShared] = useState<Material>();
  return (
    <>
      <a className="quiet" href={addressOf('present', source, item)} onClick={enterFullScreen}>
        <Presentation aria-hidden /> Present
      </a>
      <a className="quiet" href={addressOf('export', source)}>
        <FileOutput aria-hidden /> Export
      </a>
      <button type="button" className="quiet" onClick={() => setShared(materialOf())}>
        <Share2 aria-hidden /> Share
      </button>
      {shared && <ShareDialog material={shared} onClose={() => setShared(undefined)} />}
    </>
  );
}
