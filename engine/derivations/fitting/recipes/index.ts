import type { Family } from '../../../distributions';
import { BETA_RECIPES } from './beta-recipes';
import { BOUNDED_RECIPES } from './bounded-recipes';
import { GAMMA_RECIPES } from './gamma-recipes';
import { GAUSSIAN_RECIPES } from './gaussian-recipes';
import type { Recipe } from './recipe';

export type { Sample, Spread } from './recipe';

const RECIPES = new Map([
  ...GAMMA_RECIPES,
  ...BETA_RECIPES,
  ...GAUSSIAN_RECIPES,
  ...BOUNDED_RECIPES,
]);

export function recipeFor(family: Family): Recipe {
  const known = RECIPES.get(family.id);
  if (!known) throw new Error(`No recipe for fitting the ${family.id} family`);
  return known;
}

/** Whether θ is a scale, so that every quantile and the mean are proportional to it. */
export const scalesByTheta = (family: Family): boolean =>
  'theta' in family.parameters && !recipeFor(family).unscaled;
