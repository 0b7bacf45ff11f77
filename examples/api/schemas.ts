import { exact, type Infer, rule, schema, variant } from "fieldtally";

const STATUSES = ["open", "done"] as const;

// Bodies are JSON, so `exact` reads them.

const Reminder = variant("by", {
  email: schema({ address: exact.required().email({ displayName: true }).canonical() }),
  sms: schema({ number: exact.required().phoneInternational() }),
}).named("Reminder");

export const NewTask = schema({
  title: exact.required().line().len(1, 100),
  status: exact.include(STATUSES).default("open"),
  priority: exact.integer().range(1, 5).nullable().default(null).describe("1 is the most urgent"),
  tags: exact.list(exact.required().line().len(1, 20), { max: 5 }).default([]),
  reminder: exact.object(Reminder).nullable().default(null),
})
  .strict()
  .named("NewTask");

export const TaskPatch = NewTask.patch().named("TaskPatch");

export const Task = NewTask.extend({ id: exact.required().uuid() }).named("Task");
export type Task = Infer<typeof Task>;

export const TaskList = schema(exact.list(Task));

/** The body of every error. */
export const Errors = schema({ errors: exact.present().record(exact.list(exact.text())) }).named("Errors");

// A path and a query string are text, so `rule` reads them.

export const TaskId = schema({ id: rule.required().uuid() });

export const TaskQuery = schema({
  status: rule.include(STATUSES),
  tag: rule.list(rule.required().line()).default([]).describe("Only tasks that have each of these tags"),
  limit: rule.integer().range(1, 100).default(20),
});
