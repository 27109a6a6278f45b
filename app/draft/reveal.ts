/** Lets a message take the user to the input that it is about. */
import { useEffect, useEffectEvent } from 'react';

const requests = new EventTarget();

export const isUnder = (path: string, parent: string): boolean =>
  path === parent || path.startsWith(`${parent}.`);

export function reveal(path: string): void {
  requests.dispatchEvent(new CustomEvent('reveal', { detail: path }));
}

export function useReveal(own: string, show: (path: string) => void): void {
  const onRequest = useEffectEvent(({ detail: path }: CustomEvent<string>) => {
    if (isUnder(path, own) || isUnder(own, path)) show(path);
  });
  useEffect(() => {
    const listener = (event: Event) => onRequest(event as CustomEvent<string>);
    requests.addEventListener('reveal', listener);
    return () => requests.removeEventListener('reveal', listener);
  }, []);
}
