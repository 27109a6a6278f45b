/** The parameters of the families with a largest possible loss. */

export const A = { symbol: 'a', letter: 'a', starter: 2 };

export const B = { symbol: 'b', letter: 'b', starter: 3 };
