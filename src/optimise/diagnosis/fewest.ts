/** A subset from which no item can be spared, given that all of them together are enough (Junker's QuickXplain). */
export async function fewest<Item>(
  items: readonly Item[],
  enough: (some: Item[]) => Promise<boolean>,
  kept: Item[] = [],
) {
  if (items.length <= 1) return [...items];
  const [first, second] = [items.slice(0, items.length >> 1), items.slice(items.length >> 1)];
  const within = async (part: Item[], others: Item[]): Promise<Item[]> =>
    others.length > 0 && (await enough([...kept, ...others])) ? [] : fewest(part, enough, [...kept, ...others]);
  const fromSecond = await within(second, first);
  return [...(await within(first, fromSecond)), ...fromSecond];
}
