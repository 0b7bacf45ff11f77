let seed = 1;

export function between(min, max) {
  seed = (seed * 48_271) % 2_147_483_647;
  return min + (seed % (max - min + 1));
}

export const pick = (list) => list[between(0, list.length - 1)];

export const HOSTS = ["example.com", "mail.example.org", "my-company.example", "example.net"];
export const email = () => `${pick(["ada", "grace.hopper", "alan+news", "e_n"])}${between(1, 999)}@${pick(HOSTS)}`;

/** Gives what makes the cases. Their inputs go through `JSON.parse`, as a request does. */
export const many =
  (make, length = 300) =>
  () =>
    Array.from({ length }, make).map((c) => ({ ...c, input: JSON.parse(JSON.stringify(c.input)) }));
