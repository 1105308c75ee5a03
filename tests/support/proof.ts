/** Always broken, and left out of the exact model, so that a run on it never ends on a proof. */
export const BEYOND_PROOF = {
  kind: 'min-days',
  scope: { of: 'professors', ids: 'all' },
  params: { days: 7 },
  tier: 'desirable',
  multiplier: 0.01,
};
