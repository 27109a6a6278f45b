/** Pointing at or focusing a number lights the cells and steps that it came from. */
import { useEffect } from 'react';
import { create } from 'zustand';
import type { Trace } from '../../engine/working/view';
import { isCurrent, useOutcome } from '../draft/outcome';
import { engine } from '../worker/engine';

export const useTrace = create<{ readonly trace?: Trace }>(() => ({}));

let pointed: string | undefined;

/** What is lit while nothing is pointed at: in a lecture, the current step. */
let resting: string | undefined;

export function restOn(address: string | undefined): void {
  resting = address;
}

/** With `afresh`, the lights are set again on a page that has changed. */
export async function pointAt(address: string | undefined, afresh = false): Promise<void> {
  if (address === pointed && !afresh) return;
  pointed = address;
  const trace = address && isCurrent(useOutcome.getState()) ? await traceOf(address) : undefined;
  if (pointed !== address || trace === useTrace.getState().trace) return;
  useTrace.setState({ trace });
  light(trace);
}

async function traceOf(address: string): Promise<Trace | undefined> {
  if (address.startsWith('input:')) return { address, caption: '', operands: [], inputs: [] };
  return engine.call((api) => api.trace(address)).catch(() => undefined);
}

/** Whether an address, or a table that holds it, is among those listed. */
function isAmong(addresses: ReadonlySet<string>, address: string): boolean {
  const parts = address.split('.');
  return parts.some((_, dropped) =>
    addresses.has(parts.slice(0, parts.length - dropped).join('.')),
  );
}

// KaTeX's markup is outside React, so the lights are set on the elements themselves.
function light(trace: Trace | undefined): void {
  for (const element of document.querySelectorAll<HTMLElement>('[data-lit]'))
    delete element.dataset.lit;
  if (!trace) return;
  const operands = new Set(trace.operands);
  const inputs = new Set(trace.inputs);
  for (const element of document.querySelectorAll<HTMLElement>('[data-address]')) {
    const address = element.dataset.address ?? '';
    if (address === trace.address) element.dataset.lit = 'itself';
    else if (isAmong(operands, address)) element.dataset.lit = 'operand';
    else if (element.closest('.inputs-pane') && isAmong(inputs, address))
      element.dataset.lit = 'input';
  }
}

function follow({ target, type }: Event): void {
  const inside = target instanceof Element && target.closest('.solution') ? target : undefined;
  const number = inside?.closest<HTMLElement>('[data-address]')?.dataset.address;
  // A click on a number also focuses its line, which must not take the light from the number.
  const line =
    type === 'focusin' && inside?.matches(':focus-visible')
      ? inside.getAttribute('data-line')
      : null;
  if (type === 'focusin' && inside && !number && !line) return;
  void pointAt(number ?? line ?? resting);
}

export function useTracing(): void {
  useEffect(() => {
    document.addEventListener('pointerover', follow);
    document.addEventListener('focusin', follow);
    const unsubscribe = useOutcome.subscribe(() => void pointAt(undefined));
    return () => {
      document.removeEventListener('pointerover', follow);
      document.removeEventListener('focusin', follow);
      unsubscribe();
      void pointAt(undefined);
    };
  }, []);
}
