import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { bin, workspace } from "../../cli/test/support.ts";

const root = join(import.meta.dirname, "../../..");
const pages = [
  "README.md",
  "CONTRIBUTING.md",
  "apps/cli/README.md",
  ...readdirSync(join(root, "packages")).map((name) => `packages/${name}/README.md`),
  ...readdirSync(join(root, "apps/docs")).map((name) => `apps/docs/${name}`),
].filter((path) => path.endsWith(".md") && existsSync(join(root, path)));

function runNode(args, cwd) {
  const { status, stdout, stderr } = spawnSync(process.execPath, args, {
    cwd,
    encoding: "utf8",
    env: { PATH: process.env.PATH },
  });
  return { status, output: (stderr + stdout).replace(/ +$/gm, "") };
}

/** The pictures of a command that its page shows: as wide as the page, and as wide as a phone. */
function picturesOf(args, page, folder) {
  const name = /--plot (\S+)\.svg/.exec(args)?.[1];
  if (!page.includes(`/images/${name}.svg)`)) return [];
  return [
    [name, "800"],
    [`${name}-narrow`, "350"],
  ].map(([file, width]) => {
    runNode([bin, ...args.split(" "), "--width", width, "--theme", "auto"], folder);
    return [`../images/${file}.svg`, readFileSync(join(folder, `${name}.svg`), "utf8")];
  });
}

const argsOf = (line) => /^(?:\$ )?(?:treeloc|npm start -s --) (.*)$/.exec(line)[1];

function runCommand(line, folder) {
  const args = argsOf(line);
  const { status, output } = runNode([bin, ...args.split(" ")], folder);
  if (!args.startsWith("check")) expect(status, output).toBe(0);
  return `${line}\n${output}`;
}

/** A page with the output that its examples give now, and the pictures that they draw. */
function withFreshOutput(markdown) {
  const { folder } = workspace();
  symlinkSync(join(root, "apps/docs/node_modules"), join(folder, "node_modules"));
  symlinkSync(join(root, "apps"), join(folder, "apps"));
  const pictures = [];
  let printed;
  const fresh = markdown.replace(
    /^```(\w+)(?: \[(.*)\])?\n([^]*?)^```$/gm,
    (block, language, name, content) => {
      if (name) {
        writeFileSync(join(folder, name), content);
      } else if (language === "js") {
        expect(printed, "A js block needs a text block for its output.").toBeUndefined();
        const { status, output } = runNode(["--input-type=module", "--eval", content], folder);
        expect(status, output).toBe(0);
        printed = output;
      } else if (language === "console") {
        const lines = content.match(/^\$ .*/gm);
        for (const line of lines) pictures.push(...picturesOf(argsOf(line), markdown, folder));
        return `\`\`\`console\n${lines.map((line) => runCommand(line, folder)).join("")}\`\`\``;
      } else if (language === "sh") {
        for (const line of content.replaceAll(/\\\n */g, "").match(/^.* --plot .*/gm) ?? []) {
          runCommand(line, folder);
          pictures.push(...picturesOf(argsOf(line), markdown, folder));
        }
      } else if (language === "text" && printed !== undefined) {
        [block, printed] = [`\`\`\`text\n${printed}\`\`\``, undefined];
      }
      return block;
    },
  );
  expect(printed, "A js block needs a text block for its output.").toBeUndefined();
  return { fresh, pictures };
}

test.each(pages)(
  "%s shows the output that its examples give, and its links lead somewhere",
  async (page) => {
    const path = join(root, page);
    const markdown = readFileSync(path, "utf8");
    const { fresh, pictures } = withFreshOutput(markdown);
    await expect(fresh).toMatchFileSnapshot(path);
    for (const [file, svg] of pictures) await expect(svg).toMatchFileSnapshot(file);
    const links = [...markdown.matchAll(/\]\(([\w./-]+)(?:#[\w-]+)?\)/g)].map(
      ([, target]) => target,
    );
    expect(links.filter((target) => !existsSync(join(dirname(path), target)))).toEqual([]);
  },
);

test("the table from the report to the code names files that exist", () => {
  const named = [
    ...readFileSync(join(root, "apps/docs/algorithm.md"), "utf8").matchAll(
      /`(\w+)\/([\w/.-]+\.ts)`/g,
    ),
  ];
  const paths = named.map(
    ([, name, file]) => `packages/${name}/${file.includes(".test.") ? "test" : "src"}/${file}`,
  );
  expect(paths.length).toBeGreaterThan(30);
  expect(paths.filter((path) => !existsSync(join(root, path)))).toEqual([]);
});

test("the page on refusals quotes messages that exist", () => {
  const source = ["packages/formats/src", "packages/study/src"]
    .flatMap((folder) =>
      readdirSync(join(root, folder), { recursive: true }).map((file) => join(root, folder, file)),
    )
    .filter((file) => file.endsWith(".ts"))
    .map((file) => readFileSync(file, "utf8"))
    .join();
  const page = readFileSync(join(root, "apps/docs/refusals.md"), "utf8");
  const quoted = page.match(/^\| "[^|]*/gm).flatMap((cell) => cell.match(/"[^"]+"/g));
  expect(quoted.length).toBeGreaterThan(30);
  expect(quoted.filter((words) => !source.includes(words.slice(1, -1)))).toEqual([]);
});
