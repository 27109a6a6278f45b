import { wrap } from 'comlink';
import { create } from 'zustand';
import { offerReload } from '../shell/offer-reload';
import { Supervisor, type Connection } from './supervisor';
import type { EngineApi, News } from './worker';

/** Comlink's own type splits a union result into a union of promises. */
export type Engine = {
  readonly [Name in keyof EngineApi]: (
    ...given: Parameters<EngineApi[Name]>
  ) => Promise<Awaited<ReturnType<EngineApi[Name]>>>;
};

/** How much of a long solve is done, for those that can tell. */
export const useProgress = create<{ readonly share?: number }>(() => ({}));

function connect(): Connection<Engine> {
  const worker = new Worker(new URL('./entry.ts', import.meta.url), { type: 'module' });
  const api: Engine = wrap<EngineApi>(worker);
  worker.addEventListener('message', ({ data }: MessageEvent<News>) => {
    if (data.missingCode) offerReload();
    if (data.progress !== undefined) useProgress.setState({ share: data.progress });
  });
  const died = new Promise<void>((resolve) => {
    worker.addEventListener('error', (event) => {
      event.preventDefault();
      // A script that could not be fetched raises a bare event.
      if (!(event instanceof ErrorEvent)) offerReload();
      resolve();
    });
    // A worker that is closed or killed raises no event, but it does let go of its lock.
    if (!('locks' in navigator)) return;
    const lock = `workings:worker:${crypto.randomUUID()}`;
    void api.holdLock(lock).then(() => navigator.locks.request(lock, () => resolve()));
  });
  return { api, died, terminate: () => worker.terminate() };
}

const idleDeaths = new EventTarget();

export const engine = new Supervisor(connect, () => idleDeaths.dispatchEvent(new Event('death')));

export function whenEngineForgets(listener: () => void): void {
  idleDeaths.addEventListener('death', listener);
}

export const messageOf = (error: unknown): string =>
  error instanceof Error ? error.message : String(error);
