const entries = ["", "/deep", "/locales", "/http", "/dom", "/compile", "/fastify", "/formats"].map((entry) =>
  require(`fieldtally${entry}`),
);

require("./check.cjs")("require", ...entries).then(console.log);
