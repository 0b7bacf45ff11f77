import { misuse } from "../base/misuse.js";
import { setOwn } from "../base/objects.js";
import type { Json } from "../schema/json-schema/types.js";

const LOCAL = /^#\/(?:definitions|\$defs)\/([^/]+)/;
const COMPONENTS = "#/components/schemas/";

/** @fastify/swagger drops all that stands beside a reference, such as the description of a use. */
function isolate({ $ref, type, ...notes }: Json): Json {
  return Object.keys(notes).length ? { ...notes, allOf: [{ $ref }, ...((notes.allOf ?? []) as Json[])] } : { $ref };
}

/**
 * Moves the definitions of a document among the components, since @fastify/swagger drops them. Gives what is left.
 * @param rename Gives the name of the component for that of a definition.
 */
export function hoist(document: Json, components: Json, rename = (name: string): string => name): Json {
  const repoint = (json: unknown): Json =>
    JSON.parse(JSON.stringify(json), (_, value) => {
      if (typeof value?.$ref !== "string" || !LOCAL.test(value.$ref)) return value;
      return isolate({
        ...value,
        $ref: value.$ref.replace(LOCAL, (_: string, name: string) => COMPONENTS + rename(name)),
      });
    });
  const { $schema, $defs, definitions, ...root } = document;
  for (const [ownName, json] of Object.entries(repoint({ ...(definitions as Json), ...($defs as Json) }))) {
    const name = rename(ownName);
    if (Object.hasOwn(components, name) && JSON.stringify(components[name]) !== JSON.stringify(json)) {
      misuse(`two schemas in one document have the name "${name}"`);
    }
    setOwn(components, name, json);
  }
  return repoint(root);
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
