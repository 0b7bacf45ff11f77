export { validatorCompiler } from "./fastify/compiler.js";
export { jsonSchemaTransform } from "./fastify/transform.js";
export type { FieldtallyTypes } from "./fastify/types.js";
