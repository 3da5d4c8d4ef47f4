import { defineConfig } from "vitepress";
import apiSidebar from "../api/typedoc-sidebar.json" with { type: "json" };

const pages = (titles) =>
  Object.entries(titles).map(([name, text]) => ({ text, link: `/${name}` }));

export default defineConfig({
  title: "treeloc",
  description: "Where on a tree network a facility stands safest from a rival",
  outDir: "dist",
  head: [["link", { rel: "icon", href: "data:," }]],
  themeConfig: {
    nav: pages({ "": "Manual", playground: "Playground", "api/": "API" }),
    search: { provider: "local" },
    outline: [2, 3],
    sidebar: {
      "/api/": apiSidebar,
      "/": [
        {
          text: "Using it",
          items: pages({
            "": "Getting started",
            model: "The model",
            gains: "Which gain",
            "custom-gains": "Your own gain",
            formats: "Formats and limits",
            commands: "Commands",
          }),
        },
        {
          text: "How it works",
          items: pages({
            algorithm: "The algorithm",
            arithmetic: "Exact arithmetic",
            benchmarks: "Benchmarks",
            architecture: "Architecture",
          }),
        },
      ],
    },
  },
  vite: { worker: { format: "es" }, build: { target: "es2022" } },
});
