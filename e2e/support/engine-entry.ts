export { METHODS, methodCalled } from '../../engine/catalogue';
export { solve } from '../../engine/catalogue/solve';
export { mark } from '../../engine/marking';
export { generate, schemeOf } from '../../engine/testing/bound';
export { FIRST_EXAMPLES } from '../../engine/testing/materials';
