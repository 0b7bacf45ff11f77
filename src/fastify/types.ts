/** For Fastify's `withTypeProvider`: a handler's body, query, params and headers have the types of their schemas. */
export interface FieldtallyTypes {
  readonly schema: unknown;
  readonly validator: this["schema"] extends {
    readonly "~standard": { readonly types?: { readonly output: infer T } | undefined };
  }
    ? T
    : unknown;
  // Fastify would take one of ours for a JSON Schema that allows anything, and so send every property.
  readonly serializer: this["schema"] extends { readonly "~standard": { readonly vendor: "fieldtally" } }
    ? "a response takes a JSON Schema, such as that of ['~standard'].jsonSchema.output()"
    : unknown;
}
