import { misuse } from "../base/misuse.js";
import { setOwn } from "../base/objects.js";
import type { Json } from "../schema/json-schema/types.js";

const LOCAL = /^#\/(?:definitions|\$defs)\/([^/]+)/;
const COMPONENTS = "#/components/schemas/";

/**
 * Moves the definitions of a document among the components, since @fastify/swagger drops them. Gives what is left.
 * @param suffix Ends the name of each.
 */
export function hoist(document: Json, components: Json, suffix = ""): Json {
  const { $schema, $defs, definitions, ...root } = JSON.parse(JSON.stringify(document), (key, value) =>
    key === "$ref" && typeof value === "string" ? value.replace(LOCAL, `${COMPONENTS}$1${suffix}`) : value,
  );
  for (const [ownName, json] of Object.entries({ ...definitions, ...$defs })) {
    const name = ownName + suffix;
    if (Object.hasOwn(components, name) && JSON.stringify(components[name]) !== JSON.stringify(json)) {
      misuse(`two schemas in one document have the name "${name}"`);
    }
    setOwn(components, name, json);
  }
  return root;
}

/** The objects that a schema may be, with references followed. */
function objectsOf(json: Json, components: Json, seen = new Set<Json>()): Json[] {
  if (seen.has(json)) return [];
  seen.add(json);
  if (json.properties) return [json];
  const parts =
    typeof json.$ref === "string"
      ? [components[json.$ref.slice(COMPONENTS.length)]]
      : (json.oneOf ?? json.anyOf ?? json.allOf ?? []);
  return (parts as Json[]).flatMap((part) => objectsOf(part, components, seen));
}

/** One object with a property for each parameter, since OpenAPI lists those one by one. `undefined` for none. */
export function parametersOf(json: Json, components: Json): Json | undefined {
  const objects = objectsOf(json, components) as { properties: Record<string, Json>; required?: string[] }[];
  const names = [...new Set(objects.flatMap(({ properties }) => Object.keys(properties)))];
  if (!names.length) return undefined;
  const properties = names.map((name) => {
    const written = objects.flatMap(({ properties }) => (Object.hasOwn(properties, name) ? [properties[name]] : []));
    const anyOf = [...new Set(written.map((each) => JSON.stringify(each)))].map((text) => JSON.parse(text));
    return [name, anyOf.length === 1 ? anyOf[0] : { anyOf }];
  });
  return {
    type: "object",
    properties: Object.fromEntries(properties),
    required: names.filter((name) => objects.every(({ required }) => required?.includes(name))),
  };
}
