import { buildSite } from "./site/bundle.js";
import { install } from "./site/install.js";

install();
await buildSite();
