/** `npm test` tries a quarter of each property's cases, and `npm run test:slow` all of them. */
export const runs = (thorough) => Math.ceil(thorough / (import.meta.env.MODE === 'thorough' ? 1 : 4));
