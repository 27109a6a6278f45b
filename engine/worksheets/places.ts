import { refusedWithin } from '../text/input-error';

/** Makes a refusal name the part that it is about. A problem on its own has no label. */
export const inPart = <Value>(label: string, action: () => Value): Value =>
  refusedWithin('', label && `Part ${label}: `, action);
