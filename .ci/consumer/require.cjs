const entries = ["", "/deep", "/locales", "/http", "/dom", "/compile", "/fastify"].map((entry) =>
  require(`fieldtally${entry}`),
);

require("./check.cjs")("require", ...entries).then(console.log);
