import { create } from 'zustand';
import { createJSONStorage, persist, type StateStorage } from 'zustand/middleware';
import { DEFAULT_DIGITS } from '../../engine/text/digits';

export const THEMES = ['system', 'light', 'dark'] as const;
export const DIGIT_CHOICES = [3, 4, 5, 6, 7, 8, 10, 12];

export interface Settings {
  readonly theme: (typeof THEMES)[number];
  readonly digits: number;
}

const DEFAULTS: Settings = { theme: 'system', digits: DEFAULT_DIGITS };

/** With storage full or blocked, settings still hold until the page closes. */
const forgivingStorage: StateStorage = {
  getItem: (key) => localStorage.getItem(key),
  removeItem: (key) => localStorage.removeItem(key),
  setItem(key, value) {
    try {
      localStorage.setItem(key, value);
    } catch {
      // Nothing of the user's work is at stake here.
    }
  },
};

export const useSettings = create<Settings>()(
  persist(() => DEFAULTS, {
    name: 'workings:settings',
    version: 1,
    storage: createJSONStorage(() => forgivingStorage),
    merge(stored) {
      const { theme, digits } = (stored ?? {}) as Partial<Settings>;
      return {
        theme: THEMES.find((each) => each === theme) ?? DEFAULTS.theme,
        digits: DIGIT_CHOICES.find((each) => each === digits) ?? DEFAULTS.digits,
      };
    },
  }),
);
