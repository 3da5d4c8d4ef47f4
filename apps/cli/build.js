import { build } from "esbuild";
import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";

// One bundle starts faster than a tree of modules. What is imported on demand stays in chunks.
rmSync("dist", { recursive: true, force: true });
const options = {
  metafile: true,
  entryPoints: { treeloc: "src/main.ts", thread: "src/thread.ts" },
  outdir: "dist",
  bundle: true,
  splitting: true,
  // Bundling turns constants into variables, which slows the hot loops. This inlines them.
  minifySyntax: true,
  format: "esm",
  platform: "node",
  target: "node20",
  // Without this, the workspace's paths would lead past the built packages to their sources.
  tsconfigRaw: {},
  // commander and sax are CommonJS, and require Node's own modules.
  banner: {
    js: 'const require = process.getBuiltinModule("module").createRequire(import.meta.url);',
  },
  logLevel: "warning",
};
const { metafile } = await build({ ...options, write: false });

// Code is split by which of the parts on demand can reach it, and each chunk costs a millisecond at
// the start. If all those parts and the thread import the program, all that the program needs stays in one chunk.
const onDemand = new Set(
  Object.values(metafile.outputs)
    .flatMap(({ entryPoint }) => entryPoint ?? [])
    .filter((path) => path !== options.entryPoints.treeloc && !path.includes("node_modules"))
    .map((path) => resolve(path)),
);
const importProgram = `\nimport ${JSON.stringify(resolve("src/program.ts"))};`;
const oneFirstChunk = {
  name: "one-first-chunk",
  setup: ({ onLoad }) =>
    onLoad({ filter: /\.[jt]s$/ }, ({ path }) =>
      onDemand.has(path)
        ? { contents: readFileSync(path, "utf8") + importProgram, loader: "default" }
        : undefined,
    ),
};
await build({ ...options, plugins: [oneFirstChunk] });

// The licences of the bundled libraries ask that their notices go along.
const folders = Object.keys(metafile.inputs).flatMap(
  (path) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? [],
);
const notices = [...new Set(folders)].map((folder) => {
  const { name, license } = JSON.parse(readFileSync(`${folder}/package.json`, "utf8"));
  const file = readdirSync(folder).find((file) => /^licen[cs]e/i.test(file));
  return `# ${name}\n\n${file ? readFileSync(`${folder}/${file}`, "utf8") : license}\n`;
});
writeFileSync("dist/THIRD-PARTY-LICENSES.txt", notices.join("\n"));
