import { useEffect, useRef, useState } from 'react';
import type { linesOfNotebook } from '../../../engine/notebook/for-editor';
import { useSettings } from '../../shell/settings';
import { ask } from '../../worker/useEngine';

export type Lines = ReturnType<typeof linesOfNotebook>;

/** How the text was read. One request is out at a time, so that fast typing queues nothing. */
export function useLines(text: string): Lines | undefined {
  const digits = useSettings((settings) => settings.digits);
  const [read, setRead] = useState<Lines & { digits: number }>();
  const isBusy = useRef(false);
  useEffect(() => {
    if (isBusy.current || (read?.text === text && read.digits === digits)) return;
    isBusy.current = true;
    void ask((api) => api.linesOfNotebook(text, digits))
      // The solution's own banner says why a whole text is refused.
      .catch(() => ({ text, lines: [], marks: [] }))
      .then((lines) => {
        isBusy.current = false;
        setRead({ ...lines, digits });
      });
  }, [text, digits, read]);
  return read;
}
