export const PLANS = ["free", "team", "business"];

/** Every peer parses a URL once, as fieldtally does, and not once to check it and again to convert it. */
export function toUrl(text) {
  try {
    return new URL(text);
  } catch {
    return undefined;
  }
}

/** `Date` reads 30 February as 2 March. */
export function toDate(text) {
  const date = new Date(text);
  return date.getUTCDate() === Number(text.slice(8)) ? date : undefined;
}

export function byField(issues, keyOf) {
  const errors = {};
  for (const issue of issues) {
    const key = keyOf(issue);
    errors[key] ??= [];
    errors[key].push(issue.message);
  }
  return { ok: false, errors };
}
