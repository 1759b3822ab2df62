import { install } from "./site/install.js";

install();
