import { expect, test } from "vitest";
import { run, same, table } from "../support/table.js";

table("hexColor", [], {
  accepts: [
    ["#36A", "#3366aa"],
    ["#3A6EA5", "#3a6ea5"],
  ],
  refuses: {
    "must be a valid color code": ["fff", "#ff", "#ffff", "#12345", "#12345678", "#123456789", "#ggg", "a#fff", "red"],
  },
});

test("a colour has its channels", () => {
  expect({ ...run("hexColor", "#3a6ea5").value }).toEqual({ r: 58, g: 110, b: 165, hex: "#3a6ea5" });
});

const id = "123e4567-e89b-12d3-a456-426614174000";
table("uuid", [], {
  accepts: [[id.toUpperCase(), id], ...same("00000000-0000-0000-0000-000000000000")],
  refuses: {
    "must be a valid UUID": [id.replaceAll("-", ""), `{${id}}`, `urn:uuid:${id}`, `${id}0`, id.replace("e", "g")],
  },
});

const file = (type, text = "abc") => new File([text], "a", { type });
table("file", [], {
  accepts: same(file(""), file("", ""), new Blob(["a"])),
  refuses: {
    "must be a file": [
      "a.txt",
      { size: 1, type: "", name: "a" },
      { [Symbol.toStringTag]: "File" },
      Object.create(File.prototype),
    ],
  },
});
table("file", [{ maxBytes: 3, types: ["image/*", "Text/CSV"] }], {
  accepts: same(file("image/png"), file("text/csv ; charset=utf-8"), file("text/csv;a=b")),
  refuses: {
    "must be 3 bytes or smaller": [file("image/png", "abcd")],
    "must be a file of type ‘image/*, Text/CSV’": [
      file("text/html"),
      file(""),
      file("image"),
      file("text/html;image/png"),
    ],
  },
});
table("file", [{ maxBytes: 0, types: ["*/*"] }], {
  accepts: same(file("", "")),
  refuses: { "must be 0 bytes or smaller": [file("a/b")] },
});

table("file", [{ maxBytes: null }], { accepts: same(file("")) });

const named = (name, type = "", text = "abc") => new File([text], name, { type });
table("file", [{ types: [".CSV", ".tar.gz", "image/png"] }], {
  accepts: same(named("a.csv", "application/vnd.ms-excel"), named("A.Csv"), named("a.tar.gz"), named("a", "image/png")),
  refuses: {
    "must be a file of type ‘.CSV, .tar.gz, image/png’": [
      named("a.csv.exe", "text/csv"),
      named("csv"),
      named("a.gz"),
      named("a", ".csv"),
      named("image/png"),
      new Blob(["a"], { type: "text/csv" }),
    ],
  },
});
table("file", [{ minBytes: 3 }], {
  accepts: [...same(named("a"), named("undefined")), [named("undefined", "", ""), undefined]],
  refuses: { "must be 3 bytes or larger": [named("a", "", "ab"), named("a", "", "")] },
});

test("a type of a million spaces is read like any other", () => {
  expect(run("file", file(`a${" ".repeat(1e6)}b`), { types: ["image/*"] }).issue.code).toBe("fileType");
});

test("file types may be spelt as the accept attribute is", () => {
  const types = ["image/png,image/jpeg", ".pdf, .csv"];
  const files = [new File(["x"], "a", { type: "image/jpeg" }), new File(["x"], "a.csv"), new File(["x"], "a.gif")];
  expect(files.map((file) => run("file", file, { types }).issue?.params.types)).toEqual([
    undefined,
    undefined,
    ["image/png", "image/jpeg", ".pdf", ".csv"],
  ]);
});
