// Metro takes React Native's preset from babel.config.cjs.
module.exports = {
  cacheStores: [],
  resolver: { useWatchman: false, unstable_conditionNames: ["react-native"] },
};
