/**
 * The default export of a CommonJS module of `validator` that has other exports too. Node, and the bundlers that follow
 * it, give such a module's whole `exports` in its place.
 */
export function defaultOf<F>(imported: F): F {
  return (imported as { default?: F }).default ?? imported;
}
