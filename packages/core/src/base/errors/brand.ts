// A bundler, or a reload in development, can leave two copies of this package in one process. A
// symbol from the global registry is the same in both, and no parsed JSON can have one.

/** Makes `instanceof` true for instances from other copies of the class too. */
export function brand(type: { prototype: object }, name: string): void {
  const mark = Symbol.for(`tenantry.${name}`)
  Object.defineProperty(type.prototype, mark, { value: true })
  const test = (value: unknown): boolean =>
    typeof value === 'object' && value !== null && mark in value
  Object.defineProperty(type, Symbol.hasInstance, {
    value(this: unknown, value: unknown): boolean {
      // A subclass inherits this method, and must not match every instance of its parent.
      return this === type ? test(value) : Function.prototype[Symbol.hasInstance].call(this, value)
    },
  })
}
