/** Calls `load` when it is first needed, and again only if it failed. */
export function once<T>(load: () => Promise<T>): () => Promise<T> {
  let loaded: Promise<T> | undefined
  return () => {
    loaded ??= load().catch((error) => {
      loaded = undefined
      throw error
    })
    return loaded
  }
}

/** Stands in for an object whose methods are all asynchronous, and loads it at the first call of one. */
export function onFirstUse<T extends object>(
  load: () => Promise<T>,
  methods: Record<keyof T, true>,
): T {
  const forward = (name: string): unknown[] => [
    name,
    async (...args: unknown[]) => Object(await load())[name](...args),
  ]
  return Object.fromEntries(Object.keys(methods).map(forward))
}
