import { build } from "esbuild";
import { rmSync } from "node:fs";

// One bundle starts faster than a tree of modules. What is imported on demand stays in chunks.
rmSync("dist", { recursive: true, force: true });
await build({
  entryPoints: { treeloc: "src/main.ts" },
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
});
