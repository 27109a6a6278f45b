/** The syllabus, in the order in which it is taught. */
export const TOPICS = {
  notebook: 'Any problem',
  losses: 'Loss models',
  extremes: 'Extremes',
  fitting: 'Fitting',
  credibility: 'Credibility',
  reserving: 'Reserving',
  ratemaking: 'Ratemaking',
  reinsurance: 'Reinsurance',
  'risk-loads': 'Risk loads',
} as const;

export type Topic = keyof typeof TOPICS;
