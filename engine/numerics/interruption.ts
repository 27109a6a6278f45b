/** Integrals within integrals, or brackets within brackets, can take any time at all. This lets a caller stop them. */

/** The check is made at one in this many chances. */
const STRIDE = 16;

let check: (() => void) | undefined;
let chances = 0;

/** `whether` may throw, to end the action. */
export function interruptibly<Value>(whether: () => void, action: () => Value): Value {
  const outer = check;
  check = whether;
  try {
    return action();
  } finally {
    check = outer;
  }
}

export function allowInterruption(): void {
  if (++chances % STRIDE === 0) check?.();
}
