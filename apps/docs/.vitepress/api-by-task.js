import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { ReflectionKind, RendererEvent } from "typedoc";

/** The `@category` of each export, in the order in which a newcomer needs them. */
const TASKS = [
  "Study a file",
  "Build a network",
  "Read files",
  "Find the best site",
  "Judge a site",
  "Plan several sites",
  "Measure distances",
  "Gains",
  "Draw",
  "Write files",
  "Points and maps",
  "Errors",
  "For algorithm authors",
];

/** What most programs start with. These lead their groups. */
const FIRST = [
  "openStudy",
  "treeFromEdges",
  "networkFromEdges",
  "readTree",
  "readNetwork",
  "solve",
  "solveNetwork",
  "scoreSite",
  "scoreNetworkSite",
  "planSites",
  "simpson",
  "plotOutcome",
];
const rankOf = ({ name }) => (FIRST.includes(name) ? FIRST.indexOf(name) : FIRST.length);

const INTRODUCTION = `# API reference

Most programs open a study of a file and ask it. Others build a network, and call a search. The
**leader** is you, and the **follower** is the rival. [The model](../model.md) defines the rest, and
[The library](../library.md) has a first program.`;

const commentOf = (item) => item.comment ?? item.signatures?.[0].comment;
const isType = (item) => item.kindOf([ReflectionKind.Interface, ReflectionKind.TypeAlias]);

function firstSentence(item) {
  const text = commentOf(item)
    .summary.map((part) => part.text)
    .join("")
    .replace(/\s+/g, " ");
  return /^.*?\.(?= |$)/.exec(text)?.[0].replaceAll("|", "\\|") ?? text;
}

/** A TypeDoc plugin: replaces the list of packages by the exports of all, grouped by task. */
export function load(app) {
  const taskOf = new Map();
  // TypeDoc has moved the tags into each package's categories by the time that it renders.
  app.renderer.on(RendererEvent.BEGIN, ({ project }) => {
    for (const library of project.children) {
      for (const { title, children } of (library.groups ?? [])
        .flatMap((group) => group.categories ?? [])
        .concat(library.categories ?? []))
        for (const item of children) taskOf.set(item, title);
      for (const item of library.children) {
        if (!TASKS.includes(taskOf.get(item)))
          app.logger.error(
            `${item.name} of ${library.name} needs a @category: one of ${TASKS.join(", ")}.`,
          );
      }
    }
  });

  app.renderer.postRenderAsyncJobs.push(async ({ outputDirectory }) => {
    const pathOf = (item) => app.renderer.router.getFullUrl(item);
    const link = (item) => `[\`${item.name}\`](./${pathOf(item)})`;
    const groups = TASKS.map((task) => {
      const items = [...taskOf.keys()]
        .filter((item) => taskOf.get(item) === task)
        .sort((a, b) => rankOf(a) - rankOf(b));
      return { task, values: items.filter((item) => !isType(item)), types: items.filter(isType) };
    });

    const sections = groups.map(({ task, values, types }) =>
      [
        `## ${task}\n`,
        "| name | package | what it does |\n| --- | --- | --- |",
        ...values.map(
          (item) => `| ${link(item)} | \`${item.parent.name}\` | ${firstSentence(item)} |`,
        ),
        types.length > 0 ? `\nTypes: ${types.map(link).join(", ")}.` : "",
      ].join("\n"),
    );
    writeFileSync(join(outputDirectory, "index.md"), [INTRODUCTION, ...sections].join("\n\n"));
    const sidebar = groups.map(({ task, values }) => ({
      text: task,
      collapsed: true,
      items: values.map((item) => ({ text: item.name, link: `/api/${pathOf(item)}` })),
    }));
    writeFileSync(join(outputDirectory, "sidebar.json"), JSON.stringify(sidebar));
  });
}
