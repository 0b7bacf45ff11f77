import { expect, test } from "vitest";
import { run, same, table } from "../support/table.js";

table("include", [["free", "Team", "café", "Straße", "ΟΔΟΣ"]], {
  accepts: [
    ["free", "free"],
    [" TEAM ", "Team"],
    ["CAFE\u0301", "café"],
    ["STRASSE", "Straße"],
    ["οδοσ", "ΟΔΟΣ"],
  ],
  refuses: { "must be one of ‘free, Team, café, Straße, ΟΔΟΣ’": ["gold", "cafe", "fr ee", 0, false, ["free"]] },
});
table("include", [["m", "M", " m"]], { accepts: [...same("m", "M", " m"), ["M ", "M"]] });
table("include", [[0, 2, 3n]], {
  accepts: [
    ["2", 2],
    [0, 0],
    ["0", 0],
    ["3", 3n],
  ],
  refuses: { "must be one of ‘0, 2, 3’": ["02", 1, false] },
});
table("include", [["1", "2"]], { accepts: [[2, "2"]] });
table("include", [[]], { refuses: { "must be one of ‘’": ["a"] } });
table("include", [["ab"], { sanitize: (text) => text.replaceAll("-", " ").replace("a b", "ab") }], {
  accepts: [
    ["a-b-", "ab"],
    ["--", undefined],
  ],
});

table("exclude", [["admin", "Root ", 0]], {
  accepts: [[" ada ", "ada"], ...same("admin2", 1, 5n)],
  refuses: {
    "cannot be ‘admin’": ["admin", "ADMIN\u200b", "admın"],
    "cannot be ‘Root ’": ["root"],
    "cannot be ‘0’": [0, "0"],
    "must be text": [true, ["admin"], Infinity],
  },
});
table(
  "exclude",
  [
    ["admin"],
    { sanitize: [(text) => text.replaceAll(".", "_"), (text) => text.replaceAll("_", "")], message: "%s is taken" },
  ],
  {
    accepts: [["a.da", "ada"]],
    refuses: { "admin is taken": ["ad.m_in"] },
  },
);

test("params hold a copy of the list, and never the input", () => {
  const list = ["a", 1n];
  const { params } = run("include", "b", list).issue;
  list.push("c");
  expect(params).toEqual({ allowed: ["a", "1"] });
  expect(run("exclude", "A", list).issue.params).toEqual({ entry: "a" });
});

table("exclude", [["undefined", "[object Object]"], { sanitize: (text) => text }], {
  accepts: [[null, undefined]],
  refuses: { "must be text": [{}] },
});

table("include", [["İzmir", "Diyarbakır"]], {
  accepts: [
    ...["izmir", "IZMIR", "ızmır", "İZMİR", "I\u0307zmir"].map((input) => [input, "İzmir"]),
    ...["DİYARBAKIR", "diyarbakir"].map((input) => [input, "Diyarbakır"]),
  ],
  refuses: { "must be one of ‘İzmir, Diyarbakır’": ["ízmir"] },
});
table("exclude", [["admin"]], { refuses: { "cannot be ‘admin’": ["ADMİN", "admi\u0307n"] } });

test("sanitize must return text", () => {
  expect(() => run("include", "1", [1], { sanitize: Number })).toThrow("sanitize must return text");
});

// As TypeScript compiles `enum { Low, High, Named = "Low" }`.
const Level = { 0: "Low", 1: "High", Low: 0, High: 1, Named: "Low" };

table("include", [Level], {
  accepts: [
    ["1", 1],
    ["low", "Low"],
  ],
  refuses: { "must be one of ‘0, 1, Low’": ["High", "Named"] },
});
table("exclude", [{ ADMIN: "admin" }], { accepts: [["ada", "ada"]], refuses: { "cannot be ‘admin’": ["Admin"] } });

table("include", [[true, "maybe"]], {
  accepts: [
    [true, true],
    ["TRUE", true],
  ],
  refuses: { "must be one of ‘true, maybe’": [false, 1] },
});
table("exclude", [[true]], { accepts: [[false, false]], refuses: { "cannot be ‘true’": [true, "true"] } });

test("params hold a boolean entry as text", () => {
  expect(run("include", false, [true]).issue.params).toEqual({ allowed: ["true"] });
});

test("a long list may change between two checks", () => {
  const words = Array.from({ length: 50 }, (_, n) => `word${n}`);
  expect([run("exclude", "WORD7", words).value, run("exclude", "NEW", words).value]).toEqual([undefined, "NEW"]);
  words[7] = "new";
  expect([run("exclude", "WORD7", words).value, run("exclude", "NEW", words).value]).toEqual(["WORD7", undefined]);
});
