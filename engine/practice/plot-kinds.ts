export const PLOT_KINDS = {
  'p-p': { title: 'Read a p-p plot', topic: 'fitting' },
  'q-q': { title: 'Read a q-q plot', topic: 'fitting' },
  hill: { title: 'Read a Hill plot', topic: 'extremes' },
  'mean-excess': { title: 'Read a mean-excess plot', topic: 'extremes' },
} as const;

export type PlotKind = keyof typeof PLOT_KINDS;

export const isPlotKind = (name: string): name is PlotKind => Object.hasOwn(PLOT_KINDS, name);
