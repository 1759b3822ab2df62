import { posix, relative, sep } from "node:path";
import { fileURLToPath } from "node:url";
import js from "@eslint/js";
import globals from "globals";

/**
 * The floor plan of web/. A part imports only from itself and from lines below its own.
 * "features/*" stands for every feature that no other line names, so those cannot import each other.
 */
const LAYERS = [
  ["main.jsx", "manual"],
  ["frame"],
  ["features/exercises", "features/export", "features/help", "features/lightpaths"],
  ["features/network"],
  ["features/*"],
  ["shared/map", "shared/charts", "shared/grid", "shared/plan", "shared/options"],
  ["shared/controls", "shared/downloads"],
  ["shared/state", "sandbox"],
  ["engine", "shared/format.js", "shared/colors.js", "shared/slices.js", "shared/useSize.js"],
  ["documents.js", "styles", "icon.svg"],
];
/** The only file of a feature that another feature may import. */
const ENTRY = "public.js";
const NO_PATTERNS = "Name each file in a plain string, so that its layer can be checked.";
const WEB = fileURLToPath(new URL("web", import.meta.url));

/** @param {string} path From web/. @returns {{name: string, line: number}} The line is -1 for no part. */
function partOf(path) {
  const name = path.match(/^(?:(?:features|shared)\/)?[^/]*/)[0];
  const lineOf = (wanted) => LAYERS.findIndex((line) => line.includes(wanted));
  const isUnnamedFeature = lineOf(name) < 0 && path.startsWith(`${name}/`) && name.startsWith("features/");
  return { name, line: lineOf(isUnnamedFeature ? "features/*" : name) };
}

/** @param {string} file From web/. @param {string} specifier @returns {string | undefined} What forbids the import. */
function objection(file, specifier) {
  if (!/^[./]/.test(specifier)) return;
  // Vite reads a leading slash as web/.
  const target = posix.resolve("/web", posix.dirname(file), specifier.replace(/^\//, "/web/").split("?")[0]);
  if (target.startsWith("/node_modules/")) return;
  const path = posix.relative("/web", target);
  const [from, to] = [partOf(file), partOf(path)];
  if (from.name === to.name) return;
  if (to.line < 0) return `${path} is in no part of LAYERS in eslint.config.js.`;
  if (to.line <= from.line)
    return `${from.name} may not import ${to.name}, which is not below it in LAYERS in eslint.config.js.`;
  if ([from, to].every(({ name }) => name.startsWith("features/")) && path !== `${to.name}/${ENTRY}`)
    return `Import ${to.name} through its ${ENTRY}, or move what both features need to shared/.`;
}

/**
 * The built-in no-restricted-imports matches a path as it is spelled, and sees neither import() nor JSDoc.
 * @type {import("eslint").Rule.RuleModule}
 */
const layers = {
  create(context) {
    const file = relative(WEB, context.filename).replaceAll(sep, "/");
    /** @param {{loc: object}} place @param {string | undefined} message */
    const report = ({ loc }, message) => message && context.report({ loc, message });
    /** @param {import("estree").Expression} path */
    function check(path) {
      if (typeof path.value === "string") report(path, objection(file, path.value));
      // Vite bundles every file that a pattern matches. Any other expression is an address at run time.
      else if (/^[`"]\./.test(context.sourceCode.getText(path))) report(path, NO_PATTERNS);
    }
    return {
      Program(program) {
        if (partOf(file).line < 0) report(program, `${file} is in no part of LAYERS in eslint.config.js.`);
        for (const comment of context.sourceCode.getAllComments()) {
          for (const [, specifier] of comment.value.matchAll(/(?:@import\b[^"]*|\bimport\()"([^"]+)"/g))
            report(comment, objection(file, specifier));
        }
      },
      "ImportDeclaration, ImportExpression, ExportAllDeclaration, ExportNamedDeclaration[source]": (node) =>
        check(node.source),
      // The way to name a worker or an asset.
      "NewExpression[callee.name='URL'][arguments.1.object.type='MetaProperty']": (node) =>
        check(node.arguments[0]),
      "MemberExpression[object.type='MetaProperty'][property.name='glob']": (node) =>
        report(node, NO_PATTERNS),
    };
  },
};

export default [
  js.configs.recommended,
  { rules: { eqeqeq: "error", "prefer-const": "error", "no-var": "error" } },
  { files: ["scripts/**/*.js", "*.js"], languageOptions: { globals: globals.node } },
  {
    files: ["web/**/*.{js,jsx}"],
    languageOptions: { globals: globals.browser, parserOptions: { ecmaFeatures: { jsx: true } } },
    plugins: { wavelane: { rules: { layers } } },
    rules: {
      "wavelane/layers": "error",
      "no-restricted-syntax": [
        "error",
        {
          selector:
            "JSXAttribute[name.name='dangerouslySetInnerHTML'], MemberExpression[property.name='innerHTML']",
          message: "Names come from users' files and must stay text.",
        },
      ],
    },
  },
];
