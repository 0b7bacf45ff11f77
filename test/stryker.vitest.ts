import config from "../vitest.config.js";

// Only the quick tests, since each mutant runs them.
export default {
  resolve: config.resolve,
  test: {
    include: [
      "test/{parse,source}/*.test.ts",
      "test/deep/helpers.test.ts",
      "test/{validator,field,schema,locales}.test.ts",
    ],
  },
};
