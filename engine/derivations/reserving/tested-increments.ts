/** What the tests of the chain ladder's assumptions look at. */
import type { List, Matrix, Work } from '../../working';
import { significanceField } from '../common/significance';
import { checkShape, incrementsOf, perPremium, premiumsField, triangleFields } from './run-off';
import type { Given } from './run-off';

export const testFields = {
  ...triangleFields,
  premiums: premiumsField('The test is then on increments per unit of premium.').optional(),
  significance: significanceField,
};

export function testedIncrements(work: Work, given: Given & { readonly premiums?: List }): Matrix {
  work.section('The increments');
  checkShape(work, given);
  const increments = incrementsOf(work, given);
  return given.premiums ? perPremium(work, increments, given.premiums) : increments;
}
