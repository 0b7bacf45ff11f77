// The fetch handler that bodies.mjs sends to.
import { rule, schema } from "fieldtally";
import { readBody, toResponse } from "fieldtally/http";

const Sent = schema({
  name: rule.text(),
  photo: rule.file().convert(({ name, size }) => [name, size]),
});

export async function echo(request) {
  try {
    const body = await readBody(request, { maxBytes: 1000 });
    const again = await readBody(request).catch((err) => err);
    if (body?.name && !(again instanceof TypeError)) throw new Error("a body was read twice");
    return Response.json(body === undefined ? "no body" : Sent.parse(body));
  } catch (err) {
    return toResponse(err, request, { format: "problem" });
  }
}
