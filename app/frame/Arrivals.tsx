/** Takes a file dropped anywhere, and shows the preview of any table that arrives. */
import { useEffect } from 'react';
import { preview, useArrival } from '../importing/preview';
import { onDemand } from '../shell/on-demand';

const ImportDialog = onDemand(() => import('../importing/ImportDialog'));

export async function open(file: File): Promise<void> {
  const { openFile } = await import('../importing/open-file');
  await openFile(file);
}

/** Left to itself, the browser would leave the page to show the file. */
function takeDrop(event: DragEvent): void {
  if (event.defaultPrevented || !event.dataTransfer?.types.includes('Files')) return;
  event.preventDefault();
  const file = event.dataTransfer.files[0];
  if (file && event.type === 'drop') void open(file);
}

export function Arrivals() {
  const { arrival } = useArrival();
  useEffect(() => {
    const close = () => preview(undefined);
    window.addEventListener('dragover', takeDrop);
    window.addEventListener('drop', takeDrop);
    window.addEventListener('hashchange', close);
    return () => {
      window.removeEventListener('dragover', takeDrop);
      window.removeEventListener('drop', takeDrop);
      window.removeEventListener('hashchange', close);
    };
  }, []);
  return (
    arrival && (
      <ImportDialog key={arrival.key} arrival={arrival} onClose={() => preview(undefined)} />
    )
  );
}
