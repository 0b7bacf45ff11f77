import { type ValidationError, Validator } from "fieldtally";
import type { Language } from "./languages.js";
import { readSignup, type Signup } from "./schema.js";

const emails = new Set(["taken@example.com"]);

/** Knows nothing of HTTP: it saves a valid sign-up, or returns every error at once. */
export function signUp(
  input: unknown,
  language: Language | undefined,
  onSaved: (signup: Signup) => void,
): ValidationError | null {
  const v = new Validator({ messages: language?.messages });
  const fields = readSignup(v.from(input));

  const email = fields.email.value?.toLowerCase();
  if (email && emails.has(email)) v.append("email", language?.text.taken ?? "is already taken");

  const result = v.result(fields);
  if (result.ok) {
    emails.add(result.value.email.toLowerCase());
    onSaved(result.value);
  }
  return v.errorOrNil();
}
