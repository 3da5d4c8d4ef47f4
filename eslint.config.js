import js from "@eslint/js";
import { defineConfig, globalIgnores } from "eslint/config";
import tseslint from "typescript-eslint";
import noImportCircle from "./lint/no-import-circle.js";

/** What each library may import, besides its own files and their `/internal` entries. That leaves out all of Node's modules. */
const layers = {
  graph: [],
  select: ["@tree/graph"],
  voting: ["@tree/graph"],
  solver: ["@tree/graph", "@tree/select", "@tree/voting"],
  distances: ["@tree/graph", "@tree/select", "@tree/voting"],
  plan: ["@tree/graph", "@tree/select", "@tree/voting", "@tree/distances"],
  network: ["@tree/graph", "@tree/select", "@tree/voting", "@tree/distances", "@tree/plan"],
  maps: ["@tree/graph", "flatbush", "proj4"],
  formats: [
    "@tree/graph",
    "@tree/maps",
    "#csv-parse",
    "pbf",
    "sax",
    "sql.js",
    "sql.js/dist/sql-wasm-inline.js",
  ],
  plot: [
    "@tree/graph",
    "@tree/voting",
    "@tree/plan",
    "@tree/network",
    "d3-scale",
    "d3-scale-chromatic",
  ],
  study: [
    "graph",
    "voting",
    "solver",
    "distances",
    "plan",
    "network",
    "maps",
    "formats",
    "plot",
    "plot/words",
  ].map((name) => `@tree/${name}`),
};

const imports =
  ":matches(ImportDeclaration, ImportExpression, ExportAllDeclaration, ExportNamedDeclaration) > Literal.source";
const pastAnIndex = {
  selector: `${imports}[value=/\\W(src|dist)\\W/]`,
  message: "Import another package by its name, through its index.",
};

const layering = Object.entries(layers).map(([name, allowed]) => ({
  files: [`packages/${name}/src/**/*.ts`],
  rules: {
    "no-restricted-globals": ["error", "process", "Buffer", "require", "window", "document"],
    "no-restricted-syntax": [
      "error",
      pastAnIndex,
      {
        selector: `${imports}:not([value=/^\\./])${allowed.map((other) => `:not([value="${other}"]):not([value="${other}/internal"])`).join("")}`,
        message: `@tree/${name} may import only its own files${allowed.map((other) => `, ${other}`).join("")}.`,
      },
    ],
  },
}));

/** The stages of @tree/formats. Each may import those before it. */
const stages = [
  "open",
  "table",
  "columns",
  "network",
  "map",
  "readers",
  "sites",
  "distances",
  "kinds",
  "assemble",
  "writers",
];
const staging = stages.slice(0, -1).map((stage, index) => ({
  files: [`packages/formats/src/${stage}/**/*.ts`],
  rules: {
    "no-restricted-imports": [
      "error",
      {
        patterns: [
          {
            regex: `^(\\.\\./)+(${stages.slice(index + 1).join("|")})/`,
            message: `The stages import one way: ${stages.join(" ← ")}.`,
          },
        ],
      },
    ],
  },
}));

export default defineConfig(
  globalIgnores(["**/dist", "**/.vitepress/{cache,.temp}"]),
  js.configs.recommended,
  tseslint.configs.strict,
  {
    files: ["{packages,apps}/*/src/**/*.ts"],
    extends: [tseslint.configs.strictTypeChecked],
    languageOptions: {
      parserOptions: { project: "./tsconfig.json", tsconfigRootDir: import.meta.dirname },
    },
    plugins: { treeloc: { rules: { "no-import-circle": noImportCircle } } },
    rules: {
      "treeloc/no-import-circle": "error",
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "@typescript-eslint/restrict-template-expressions": ["error", { allowNumber: true }],
      "no-restricted-syntax": ["error", pastAnIndex],
    },
  },
  layering,
  staging,
  { files: ["**/*.js"], languageOptions: { globals: { process: "readonly" } } },
);
