// `npm run wasm` compiles each NAME.wat in a package's sources to NAME-code.ts beside it. That file is
// committed, so the packages build with tsc alone and load nothing at run time.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { format, resolveConfig } from "prettier";
import loadWabt from "wabt";

const packages = join(import.meta.dirname, "../packages");

/** An exported function with its named parameters and its result. */
const EXPORTED =
  /\(export "(\w+)"\)((?:\s*\(param \$\w+ (?:i32|f32|f64)\))*)\s*(\(result \w+\))?(\s*\(param)?/g;

export function watFiles() {
  return readdirSync(packages, { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map(({ name }) => join(packages, name, "src"))
    .flatMap((src) => readdirSync(src, { recursive: true }).map((file) => join(src, file)))
    .filter((file) => file.endsWith(".wat"));
}

/** The path and the text of the module that ships a `.wat` file: its bytes, typed by its exports. */
export async function compile(watFile) {
  const name = basename(watFile);
  const text = readFileSync(watFile, "utf8");
  const module = (await loadWabt()).parseWat(name, text);
  module.validate();
  const bytes = module.toBinary({}).buffer.join();
  const path = watFile.replace(/\.wat$/, "-code.ts");
  const source = `// Written by \`npm run wasm\` from ${name}. Do not edit.

    /** What \`${name}\` exports. An array is passed by its address. */
    export interface Exports {${signaturesIn(text, name).join("")}}

    export const CODE: { readonly bytes: readonly number[]; readonly exports?: Exports } = {
      bytes: [${bytes}] };`;
  return { path, source: await format(source, { ...(await resolveConfig(path)), filepath: path }) };
}

function signaturesIn(text, file) {
  const code = text.replace(/;;.*/g, "");
  return Array.from(code.matchAll(EXPORTED), ([, name, parameters, result, unread]) => {
    if (unread)
      throw new Error(`${file}: write each parameter of ${name} as (param $name i32|f32|f64).`);
    const list = Array.from(parameters.matchAll(/\$(\w+)/g), ([, each]) => `${each}: number`);
    return `readonly ${name}: (${list.join()}) => ${result ? "number" : "void"};`;
  });
}

if (process.argv[1] === import.meta.filename) {
  for (const file of watFiles()) {
    const { path, source } = await compile(file);
    writeFileSync(path, source);
  }
}
