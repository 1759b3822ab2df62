import { install } from "./site/install.js";
import { javascriptSources, python, run, runNodeTool } from "./site/project.js";

install();
run(python, ["-m", "ruff", "format"]);
runNodeTool("prettier", ["--write", "--log-level", "warn", ...javascriptSources]);
