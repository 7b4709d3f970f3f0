/** Natural order, so that 2 comes before 10; the same in every browser and language. */
export const { compare: compareNames } = new Intl.Collator('en', { numeric: true });
