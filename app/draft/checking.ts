import { create } from 'zustand';

/** While a student checks their own work, nothing that the solution found is shown. */
export const useChecking = create<{ readonly checking: boolean }>(() => ({ checking: false }));
