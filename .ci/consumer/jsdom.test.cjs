const check = require("./check.cjs");

test("the package works under jsdom", async () => {
  const entries = ["", "/deep", "/locales", "/http", "/dom", "/compile", "/fastify", "/formats"].map((entry) =>
    require(`fieldtally${entry}`),
  );
  expect(await check("jsdom", ...entries)).toMatch(/works on .*jsdom/);
});
