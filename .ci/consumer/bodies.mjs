// Sends bodies to echo.mjs, since each runtime has its own streams, decoders and multipart parser.
import { Buffer } from "node:buffer";

const JSON_TYPE = "application/json";
const FORM = "application/x-www-form-urlencoded";
const MULTIPART = "multipart/form-data; boundary=b";

const value = { name: "Zoë €" };
const text = JSON.stringify(value);
const latin1 = (text) => Buffer.from(text, "latin1");
const utf16 = (text) => Buffer.from(text, "utf16le");
const part = (disposition, content) => `--b\r\nContent-Disposition: form-data; ${disposition}\r\n\r\n${content}\r\n`;
const file = (name, content) =>
  part(`name="photo"; filename="${name}"\r\nContent-Type: application/octet-stream`, content);
const name = part('name="name"', value.name);

const CASES = [
  [JSON_TYPE, text, value],
  [JSON_TYPE, `\ufeff${text}\r\n`, value],
  [JSON_TYPE, utf16(`\ufeff${text}`), value],
  [JSON_TYPE, utf16(text).swap16(), value],
  [`${JSON_TYPE}; charset=windows-1252`, latin1('{"name":"Zo\xeb \x80"}'), value],
  [JSON_TYPE, latin1('{"name":"Zo\xeb"}'), [400, "bodySyntax"]],
  [JSON_TYPE, latin1("{}\xe2\x82"), [400, "bodySyntax"]],
  [JSON_TYPE, "{", [400, "bodySyntax"]],
  [JSON_TYPE, "", "no body"],
  [FORM, "name=Zo%C3%AB+%E2%82%AC", value],
  [`${FORM}; charset=iso-8859-1`, "name=Zo%EB+%80", value],
  [`${FORM}; charset=shift_jis`, "name=%83A%83%5C", { name: "アソ" }],
  [FORM, "name=Zo%EB", [400, "bodySyntax"]],
  [FORM, "", {}],
  [MULTIPART, `${name}${file("grüße.png", "png")}--b--\r\n`, { ...value, photo: ["grüße.png", 3] }],
  ['Multipart/Form-Data; Boundary="b"; charset=utf-8', `${name}--b--\r\n`, value],
  // As a browser sends a file input with no file, and a form with no entry.
  [MULTIPART, `${name}${file("", "")}--b--\r\n`, value],
  [MULTIPART, "--b--\r\n", {}],
  [MULTIPART, name.slice(0, -3), [400, "bodySyntax"]],
  [MULTIPART, `${name}${file("a.png", "png")}`, [400, "bodySyntax"]],
  [MULTIPART, "no part", [400, "bodySyntax"]],
  ["multipart/form-data", `${name}--b--\r\n`, [400, "bodySyntax"]],
  ["text/plain", text, [415, "bodyType"]],
  [`${JSON_TYPE}; charset=utf-7`, text, [415, "bodyType"]],
  [JSON_TYPE, text, [415, "bodyType"], { "content-encoding": "gzip" }],
  [JSON_TYPE, " ".repeat(10_000), [413, "bodySize"]],
  [JSON_TYPE, text, value],
];

export async function checkBodies(runtime, url) {
  const faults = [];
  for (const [index, [type, body, expected, headers]] of CASES.entries()) {
    const init = { method: "POST", headers: { "content-type": type, ...headers }, body: Buffer.from(body) };
    const response = await fetch(url, init);
    const reply = await response.json();
    const actual = JSON.stringify(response.ok ? reply : [response.status, reply.errors[0].code]);
    if (actual !== JSON.stringify(expected)) faults.push(`body ${index} (${type}) gave ${actual}`);
  }
  if (faults.length) throw new Error(`on ${runtime}, ${faults.join("; ")}`);
  return `readBody works on ${runtime}`;
}
