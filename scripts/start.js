import { parseArgs } from "node:util";
import { buildSite, viteOptions } from "./site/bundle.js";
import { install } from "./site/install.js";

const { values } = parseArgs({ options: { port: { type: "string" }, host: { type: "string" } } });

install();
await buildSite();
const { preview } = await import("vite");
const port = Number(values.port ?? process.env.PORT ?? 4173);
const server = await preview({ ...viteOptions, preview: { port, host: values.host } });
server.printUrls();
