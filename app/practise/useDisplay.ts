import { useMemo, type RefObject } from 'react';
import { useSettings } from '../shell/settings';
import type { PageDisplay } from '../worker/worker';
import { useRoom } from '../working/useRoom';

/** `indent` is the room that is lost to margins inside the element. */
export function useDisplay(
  element: RefObject<HTMLElement | null>,
  indent = 0,
): PageDisplay | undefined {
  const room = useRoom(element);
  const digits = useSettings((settings) => settings.digits);
  return useMemo(
    () => (room ? { room: room - indent, digits } : undefined),
    [room, indent, digits],
  );
}
