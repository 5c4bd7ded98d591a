/** Works out a result once for each object, and forgets it with the object. */
export function remembered<Key extends object, Result>(work: (key: Key) => Result): (key: Key) => Result {
  const results = new WeakMap<Key, Result>();
  return (key) => (results.has(key) ? results : results.set(key, work(key))).get(key) as Result;
}
