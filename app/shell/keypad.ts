import { create } from 'zustand';

/** A phone's keypad has no minus or per cent sign, so the full keyboard is one tap away. */
export const useKeypad = create<{ readonly mode: 'decimal' | 'text' }>(() => ({ mode: 'decimal' }));
