import { asValidationError, type DeclaredSchema } from "fieldtally";
import { honoErrors, readBody } from "fieldtally/http";
import { de, en, es, fr } from "fieldtally/locales";
import { Hono } from "hono";
import { describeRoute, openAPIRouteHandler, resolver, validator } from "hono-openapi";
import { Errors, NewTask, Task, TaskId, TaskList, TaskPatch, TaskQuery } from "./schemas.js";
import { swaggerUi } from "./swagger-ui.js";

const LIMIT = { maxBytes: 100_000 };

const tasks = new Map<string, Task>();

/** Throws the error behind Standard Schema's issues, which `honoErrors` can translate. */
function throwErrors(result: { success: boolean; error?: unknown }): void {
  if (!result.success) throw asValidationError(result.error);
}

function takes(body: DeclaredSchema<unknown>) {
  return { required: true, content: { "application/json": { schema: resolver(body) } } };
}

function reply(description: string, body: DeclaredSchema<unknown>) {
  return { description, content: { "application/json": { schema: resolver(body, { io: "output" }) } } };
}

const invalid = { 400: reply("The errors by field, in the language of Accept-Language", Errors) };
const unreadable = { 413: reply("The body is too large", Errors), 415: reply("The body cannot be read", Errors) };

export const app = new Hono().onError(honoErrors({ locales: { en, de, es, fr } }));

app.post(
  "/tasks",
  describeRoute({
    summary: "Create a task",
    requestBody: takes(NewTask),
    responses: { 201: reply("The new task", Task), ...invalid, ...unreadable },
  }),
  async (c) => {
    const task = { id: crypto.randomUUID(), ...NewTask.parse(await readBody(c.req.raw, LIMIT)) };
    tasks.set(task.id, task);
    return c.json(task, 201);
  },
);

app.get(
  "/tasks",
  describeRoute({ summary: "List tasks", responses: { 200: reply("The tasks that match", TaskList), ...invalid } }),
  validator("query", TaskQuery, throwErrors),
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
    description: "A field that is left out stays as it is, and null clears the priority or the reminder.",
    requestBody: takes(TaskPatch),
    responses: { 200: reply("The changed task", Task), 404: reply("No such task", Errors), ...invalid, ...unreadable },
  }),
  validator("param", TaskId, throwErrors),
  async (c) => {
    const changes = TaskPatch.parse(await readBody(c.req.raw, LIMIT));
    const stored = tasks.get(c.req.valid("param").id);
    if (!stored) return c.json({ errors: { "": ["no such task"] } }, 404);
    return c.json(Object.assign(stored, changes));
  },
);

app.get("/openapi.json", openAPIRouteHandler(app, { documentation: { info: { title: "Tasks", version: "1.0.0" } } }));
app.route("/", swaggerUi);
