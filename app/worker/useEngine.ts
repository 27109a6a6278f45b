import { useEffect, useState } from 'react';
import type { Refused } from '../../engine/solve';
import { engine, messageOf, type Engine } from './engine';

export type Request<Value> = (api: Engine) => Promise<Value | Refused>;

/** Asks the engine, and throws the first fault if it refuses. */
export async function ask<Value extends object>(request: Request<Value>): Promise<Value> {
  const result = await engine.call(request);
  if ('faults' in result) throw new Error(result.faults[0].message);
  return result;
}

/** The answer to a request, which must be memoised. An older answer stands until a newer arrives. */
export function useEngine<Value extends object>(request: Request<Value> | undefined) {
  const [state, setState] = useState<{ value?: Value; failure?: string }>({});
  useEffect(() => {
    if (!request) return undefined;
    let wanted = true;
    ask(request).then(
      (value) => wanted && setState({ value }),
      (error: unknown) => wanted && setState({ failure: messageOf(error) }),
    );
    return () => {
      wanted = false;
    };
  }, [request]);
  return state;
}
