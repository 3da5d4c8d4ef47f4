import { readFileSync } from "node:fs";
import { defineConfig } from "vitepress";
import { fileNames, narrowPictures } from "./markdown.js";

// The playground's tests need only its page and one to link to. The others take most of a minute to build.
const isPlaygroundAlone = process.env.PLAYGROUND_ALONE !== undefined;
// Like the other tests, they can run on the libraries' sources.
const packages = `${import.meta.dirname}/../../../packages`;
const sources = [
  { find: "@tree/plot/words", replacement: `${packages}/plot/src/words/index.ts` },
  { find: /^@tree\/(\w+)$/, replacement: `${packages}/$1/src/index.ts` },
  { find: /^@tree\/(\w+)\/(\w+)$/, replacement: `${packages}/$1/src/$2.ts` },
];
const apiSidebar = isPlaygroundAlone
  ? []
  : JSON.parse(readFileSync(`${import.meta.dirname}/../api/sidebar.json`, "utf8"));

const pages = (titles) =>
  Object.entries(titles).map(([name, text]) => ({ text, link: `/${name}` }));

export default defineConfig({
  title: "treeloc",
  description: "Where on a network a facility stands safest from a rival",
  outDir: "dist",
  srcExclude: isPlaygroundAlone ? ["api/**", "!(playground|gains).md"] : [],
  ignoreDeadLinks: isPlaygroundAlone,
  head: [["link", { rel: "icon", href: "data:," }]],
  themeConfig: {
    nav: pages({ "": "Manual", playground: "Playground", "api/": "API" }),
    search: {
      provider: "local",
      options: {
        miniSearch: {
          // The API has far more headings, and would crowd out the manual.
          searchOptions: { boostDocument: (id) => (id.includes("/api/") ? 0.001 : 1) },
        },
      },
    },
    outline: [2, 3],
    sidebar: {
      "/api/": [{ text: "All by task", link: "/api/" }, ...apiSidebar],
      "/": [
        { text: "Getting started", link: "/" },
        {
          text: "For planners",
          items: pages({
            tutorial: "From an extract to a report",
            commands: "Commands",
            outputs: "Outputs",
            openstreetmap: "OpenStreetMap",
            maps: "Maps",
            coordinates: "Coordinate systems",
            tables: "Tables",
            formats: "Formats and limits",
            refusals: "When a file is refused",
          }),
        },
        {
          text: "For programmers",
          items: pages({
            library: "The library",
            gains: "Which gain",
            "custom-gains": "Your own gain",
            architecture: "Architecture",
          }),
        },
        {
          text: "For researchers",
          items: pages({
            model: "The model",
            algorithm: "The algorithm on trees",
            networks: "Cycles and existing sites",
            plans: "Several sites",
            gravity: "Choice by gravity",
            arithmetic: "Exact arithmetic",
            benchmarks: "Benchmarks",
          }),
        },
      ],
    },
  },
  markdown: { config: (markdown) => markdown.use(fileNames).use(narrowPictures) },
  vite: {
    resolve: { alias: process.env.PLAYGROUND_ALONE === "sources" ? sources : [] },
    // Shaking out unused code would take a third of the time that the tests wait for the page.
    worker: { format: "es", rollupOptions: { treeshake: !isPlaygroundAlone } },
    build: { target: "es2022" },
    // A library that the dev server first meets when a file is opened makes it reload the page. Its
    // scan at the start follows neither workers nor `#` imports, so it is given all the sources, and
    // csv-parse, which needs no bundling, is served as it is. A cache would skip the scan.
    optimizeDeps: { entries: ["src/**/*.ts"], exclude: ["csv-parse"], force: true },
  },
});
