/** Results in order, with up to `ahead` further items under way while each is used, and never more. */
export async function* mapAhead<Item, Result>(
  items: Iterable<Item> | AsyncIterable<Item>,
  ahead: number,
  work: (item: Item) => Promise<Result>,
): AsyncGenerator<Result> {
  const pending: Promise<Result>[] = [];
  for await (const item of items) {
    const result = work(item);
    // A failure is thrown when its turn comes, and must not count as unhandled before.
    result.catch(() => undefined);
    if (pending.push(result) > ahead) yield pending.shift() as Promise<Result>;
  }
  yield* pending;
}
