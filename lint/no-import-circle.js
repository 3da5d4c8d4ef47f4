import { existsSync, readFileSync } from "node:fs";
import { dirname, relative, resolve } from "node:path";
import ts from "typescript";

const target = (file, specifier) => resolve(dirname(file), specifier.replace(/\.js$/, ".ts"));

/** The chain of imports that leads from one file to another, if there is one. */
function chainBetween(start, goal, importsOf) {
  const chains = new Map([[start, [start]]]);
  for (const [file, chain] of chains) {
    if (file === goal) return chain;
    for (const next of importsOf(file)) if (!chains.has(next)) chains.set(next, [...chain, next]);
  }
  return undefined;
}

/** Forbids import circles. The usual plugins pass over imports of types, and this does not. */
export default {
  meta: { type: "problem", messages: { circle: "This import closes a circle: {{chain}}." } },
  create(context) {
    const known = new Map();
    const importsOf = (file) => {
      if (!known.has(file)) {
        const text = existsSync(file) ? readFileSync(file, "utf8") : "";
        const names = ts.preProcessFile(text).importedFiles.map(({ fileName }) => fileName);
        known.set(
          file,
          names.filter((name) => name.startsWith(".")).map((name) => target(file, name)),
        );
      }
      return known.get(file);
    };
    const { filename } = context;
    return {
      "ImportDeclaration, ImportExpression, ExportAllDeclaration, ExportNamedDeclaration"(node) {
        const specifier = node.source?.value;
        if (!specifier?.startsWith(".")) return;
        const files = chainBetween(target(filename, specifier), filename, importsOf);
        const chain = files?.map((file) => relative(dirname(filename), file)).join(" → ");
        if (chain) context.report({ node, messageId: "circle", data: { chain } });
      },
    };
  },
};
