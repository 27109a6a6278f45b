import { useEffect, useEffectEvent } from 'react';

export const KEYS = {
  next: {
    keys: ['ArrowRight', ' ', 'PageDown'],
    shown: '→, Space, Page Down',
    does: 'Reveal more',
  },
  back: { keys: ['ArrowLeft', 'PageUp'], shown: '←, Page Up', does: 'Go back' },
  nextSlide: { keys: ['ArrowDown'], shown: '↓', does: 'The next step, whole' },
  lastSlide: { keys: ['ArrowUp'], shown: '↑', does: 'The step before' },
  start: { keys: ['Home'], shown: 'Home', does: 'The question' },
  end: { keys: ['End'], shown: 'End', does: 'The conclusion' },
  outline: { keys: ['o'], shown: 'O', does: 'The outline, to jump by' },
  inputs: { keys: ['i'], shown: 'I', does: 'Hide or show the inputs' },
  pin: { keys: ['p'], shown: 'P', does: 'Pin the solution, to mark what then changes' },
  share: { keys: ['q'], shown: 'Q', does: 'Show a QR code of the link' },
  blank: { keys: ['b', '.'], shown: 'B', does: 'Blank the screen' },
  fullScreen: { keys: ['f'], shown: 'F', does: 'Full screen' },
  help: { keys: ['?'], shown: '?', does: 'These keys' },
  leave: { keys: ['x'], shown: 'X', does: 'Stop presenting' },
} as const;

export type Command = keyof typeof KEYS;

/** A clicker sends these, so they work even from inside an input. */
const CLICKER = ['PageDown', 'PageUp'];

function commandFor(event: KeyboardEvent): Command | undefined {
  const { key, target } = event;
  if (event.ctrlKey || event.metaKey || event.altKey) return undefined;
  const inside = (selector: string) => target instanceof Element && target.closest(selector);
  if (inside('dialog')) return undefined;
  if (inside('.inputs-pane, select') && !CLICKER.includes(key)) return undefined;
  if (key === ' ' && inside('button, a')) return undefined;
  const pressed = key.length === 1 ? key.toLowerCase() : key;
  const commands = Object.keys(KEYS) as Command[];
  return commands.find((command) => KEYS[command].keys.some((each) => each === pressed));
}

export function useCommands(run: (command: Command) => void): void {
  const onKey = useEffectEvent((event: KeyboardEvent) => {
    const command = commandFor(event);
    if (!command) return;
    event.preventDefault();
    event.stopPropagation();
    run(command);
  });
  useEffect(() => {
    window.addEventListener('keydown', onKey, { capture: true });
    return () => window.removeEventListener('keydown', onKey, { capture: true });
  }, []);
}
