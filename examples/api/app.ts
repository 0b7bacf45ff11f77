import { type DeclaredSchema, Validator } from "fieldtally";
import { honoErrors } from "fieldtally/http";
import { de, en, es, fr } from "fieldtally/locales";
import { Hono } from "hono";
import { bodyLimit } from "hono/body-limit";
import { HTTPException } from "hono/http-exception";
import { describeRoute, openAPIRouteHandler, resolver, validator } from "hono-openapi";
import { Errors, NewTask, Task, TaskId, TaskList, TaskPatch, TaskQuery } from "./schemas.js";

const MAX_BODY_BYTES = 100_000;
const JSON_TYPE = /^application\/json\s*(?:;|$)/i;

const tasks = new Map<string, Task>();

/** The body of an error that is no field's. */
function failure(message: string) {
  return new Validator().append("", message).toJSON();
}

/** Standard Schema's issues are English text. `parse` throws the whole error, which `honoErrors` can translate. */
function checked<Target extends "json" | "query" | "param", S extends DeclaredSchema<unknown>>(target: Target, by: S) {
  return validator(target, by, (result) => {
    if (!result.success) by.parse(result.data);
  });
}

function reply(description: string, body: DeclaredSchema<unknown>) {
  return { description, content: { "application/json": { schema: resolver(body, { io: "output" }) } } };
}

const invalid = reply("The errors by field, in the language of Accept-Language", Errors);
const answerError = honoErrors({ locales: { en, de, es, fr } });

export const app = new Hono();

app.use(bodyLimit({ maxSize: MAX_BODY_BYTES, onError: (c) => c.json(failure("the body is too large"), 413) }));

// Hono reads a body of another type as `{}`, which a PATCH would pass.
app.on(["POST", "PATCH"], "*", async (c, next) => {
  if (JSON_TYPE.test(c.req.header("content-type") ?? "")) return next();
  return c.json(failure("the body must be application/json"), 415);
});

app.post(
  "/tasks",
  describeRoute({ summary: "Create a task", responses: { 201: reply("The new task", Task), 400: invalid } }),
  checked("json", NewTask),
  (c) => {
    const task = { id: crypto.randomUUID(), ...c.req.valid("json") };
    tasks.set(task.id, task);
    return c.json(task, 201);
  },
);

app.get(
  "/tasks",
  describeRoute({ summary: "List tasks", responses: { 200: reply("The tasks that match", TaskList), 400: invalid } }),
  checked("query", TaskQuery),
  (c) => {
    const { status, tag: wanted, limit } = c.req.valid("query");
    const found = [...tasks.values()]
      .filter((task) => !status || task.status === status)
      .filter((task) => wanted.every((tag) => task.tags.some((own) => own === tag)));
    return c.json(found.slice(0, limit));
  },
);

app.patch(
  "/tasks/:id",
  describeRoute({
    summary: "Change a task",
    description: "A field that is left out stays as it is, and null clears one or restores its default.",
    responses: { 200: reply("The changed task", Task), 400: invalid, 404: reply("No such task", Errors) },
  }),
  checked("param", TaskId),
  checked("json", TaskPatch),
  (c) => {
    const stored = tasks.get(c.req.valid("param").id);
    if (!stored) return c.json(failure("no such task"), 404);
    // Parsing leaves out the fields that the patch has set to `null`.
    const task = Task.parse({ ...stored, ...c.req.valid("json") });
    tasks.set(task.id, task);
    return c.json(task);
  },
);

app.get("/openapi.json", openAPIRouteHandler(app, { documentation: { info: { title: "Tasks", version: "1.0.0" } } }));

app.onError((err, c) => {
  // Hono's own, for a body that is no JSON.
  if (err instanceof HTTPException) return c.json(failure(err.message), err.status);
  return answerError(err, c);
});
