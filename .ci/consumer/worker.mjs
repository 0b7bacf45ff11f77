// A Cloudflare Worker, which workerd.mjs runs.
import * as core from "fieldtally";
import * as compiler from "fieldtally/compile";
import * as deep from "fieldtally/deep";
import * as dom from "fieldtally/dom";
import * as fastify from "fieldtally/fastify";
import * as formats from "fieldtally/formats";
import * as http from "fieldtally/http";
import * as locales from "fieldtally/locales";
import check from "./check.cjs";
import { echo } from "./echo.mjs";

export default {
  async fetch(request) {
    if (request.method === "POST") return echo(request);
    const report = await check("a worker", core, deep, locales, http, dom, compiler, fastify, formats);
    return new Response(report);
  },
};
