import config from "../vitest.config.js";

// Only the quick tests, since each mutant runs them.
export default {
  resolve: config.resolve,
  test: {
    include: [
      "test/{parse,source,validator,chain,locales}/**/*.test.ts",
      "test/deep/helpers.test.ts",
      "test/schema/function.test.ts",
    ],
  },
};
