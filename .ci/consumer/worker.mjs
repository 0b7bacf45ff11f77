// A Cloudflare Worker, which workerd.mjs runs.
import * as core from "fieldtally";
import * as compiler from "fieldtally/compile";
import * as deep from "fieldtally/deep";
import * as dom from "fieldtally/dom";
import * as http from "fieldtally/http";
import * as locales from "fieldtally/locales";
import check from "./check.cjs";

export default {
  async fetch() {
    const report = await check("a worker", core, deep, locales, http, dom, compiler);
    return new Response(report);
  },
};
