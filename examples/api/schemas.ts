import { type Infer, rule, schema, variant } from "fieldtally";

const Status = rule.include(["open", "done"]);

const Reminder = variant("by", {
  email: schema({ address: rule.required().email().canonical() }),
  sms: schema({ number: rule.required().phoneInternational() }),
});

export const NewTask = schema({
  title: rule.required().line().len(1, 100),
  status: Status.default("open"),
  priority: rule.integer().range(1, 5).describe("1 is the most urgent"),
  tags: rule.list(rule.required().line().len(1, 20), { max: 5 }).default([]),
  reminder: rule.object(Reminder),
}).strict();

export const TaskPatch = NewTask.patch();

export const TaskId = schema({ id: rule.required().uuid() });

export const Task = NewTask.extend(TaskId.fields);
export type Task = Infer<typeof Task>;

export const TaskQuery = schema({
  status: Status,
  tag: rule.list(rule.required().line()).default([]).describe("Only tasks that have each of these tags"),
  limit: rule.integer().range(1, 100).default(20),
});

export const TaskList = schema(rule.list(Task));

/** The body of every error. */
export const Errors = schema({ errors: rule.present().record(rule.list(rule.required().text())) });
