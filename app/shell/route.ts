import { useMemo, useSyncExternalStore } from 'react';

/** Addresses live in the fragment, so the app works from any path on any static host. */
export type Route =
  | { readonly screen: 'home' | 'formulas' | 'unknown' }
  | { readonly screen: 'solve'; readonly method: string }
  | { readonly screen: 'practise'; readonly path: readonly string[] };

export const HOME = '#/';
export const FORMULAS = '#/formulas';

export const solveAddress = (method: string): string => `#/solve/${method}`;

export const practiseAddress = (...path: readonly (string | number)[]): string =>
  ['#/practise', ...path].join('/');

let switched = false;

/** Changes method from within one, which brings its data along. */
export function switchTo(method: string): void {
  switched = true;
  go(solveAddress(method));
}

/** Whether the last move was such a switch. It answers once. */
export function takeSwitch(): boolean {
  const was = switched;
  switched = false;
  return was;
}

export function go(address: string): void {
  window.location.hash = address;
}

function parse(hash: string): Route {
  if (hash === '' || hash === HOME) return { screen: 'home' };
  if (hash === FORMULAS) return { screen: 'formulas' };
  const [, first, ...path] = hash.split('/').filter(Boolean);
  if (first === 'practise') return { screen: 'practise', path };
  const method = /^#\/solve\/([a-z0-9-]+)\/?$/.exec(hash)?.[1];
  return method ? { screen: 'solve', method } : { screen: 'unknown' };
}

function subscribe(onChange: () => void): () => void {
  window.addEventListener('hashchange', onChange);
  return () => window.removeEventListener('hashchange', onChange);
}

export function useRoute(): Route {
  const hash = useSyncExternalStore(subscribe, () => window.location.hash);
  return useMemo(() => parse(hash), [hash]);
}
