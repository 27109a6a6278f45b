import { useEffect, useState } from 'react';
import type { Refused } from '../../engine/text/input-error';
import { engine, messageOf, type Engine } from './engine';

export type Request<Value> = (api: Engine) => Promise<Value | Refused>;

/** Throws the first fault if the engine refused. */
export function unlessRefused<Value extends object>(result: Value | Refused): Value {
  if ('faults' in result) throw new Error(result.faults[0].message);
  return result;
}

export const ask = async <Value extends object>(request: Request<Value>): Promise<Value> =>
  unlessRefused(await engine.call(request));

/** The answer to a request, which must be memoised. An older answer stands until a newer arrives. */
export function useEngine<Value extends object>(request: Request<Value> | undefined) {
  const [state, setState] = useState<{ value?: Value; failure?: string }>({});
  useEffect(() => {
    if (!request) return undefined;
    let wanted = true;
    // A request is made again of a new worker, by when it may no longer be wanted.
    ask((api) => (wanted ? request(api) : Promise.reject(new Error('Cancelled')))).then(
      (value) => wanted && setState({ value }),
      (error: unknown) => wanted && setState({ failure: messageOf(error) }),
    );
    return () => {
      wanted = false;
    };
  }, [request]);
  return state;
}
