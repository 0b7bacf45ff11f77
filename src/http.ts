export { readBody } from "./http/body.js";
export { expressErrors, fastifyErrors, honoErrors, koaErrors, toResponse } from "./http/handlers.js";
export { formDataOf } from "./http/multer.js";
export { type Problem, toProblem } from "./http/problem.js";
export type { HandlerOptions } from "./http/reply.js";
