// Milliseconds to import one library, define its schemas and validate once: node cold.mjs <library> <form as JSON>
const input = JSON.parse(process.argv[3]);
const start = performance.now();
const { ok } = (await import(`./libraries/${process.argv[2]}.mjs`)).form(input);
const ms = performance.now() - start;
if (!ok) throw new Error("the form was refused");
console.log(ms);
