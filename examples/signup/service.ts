import { type ValidationError, Validator } from "fieldtally";
import type { Language } from "./languages.js";
import { Signup } from "./schema.js";

const EmailAlone = Signup.pick("email");
const emails = new Set(["taken@example.com"]);

/** Knows nothing of HTTP: it saves a valid sign-up, or returns every error at once. */
export function signUp(
  input: unknown,
  language: Language | undefined,
  onSaved: (signup: Signup) => void,
): ValidationError | null {
  const options = { messages: language?.messages };
  const v = new Validator(options);
  const result = Signup.check(input, options);
  if (!result.ok) v.merge(result.error);

  // The address is looked up whatever else is wrong.
  const sent = EmailAlone.check(input);
  if (sent.ok && emails.has(sent.value.email.toLowerCase())) {
    v.append("email", { code: "taken", message: "is already taken" });
  }

  if (result.ok && !v.hasErrors()) {
    emails.add(result.value.email.toLowerCase());
    onSaved(result.value);
  }
  return v.errorOrNil();
}
