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

function runCommand(line, folder) {
  const [, program, args] = /^\$ (treeloc|npm start -s --) (.*)$/.exec(line);
  const { status, output } = runNode(
    [bin, ...args.split(" ")],
    program === "treeloc" ? folder : root,
  );
  if (!args.startsWith("check")) expect(status, output).toBe(0);
  return `${line}\n${output}`;
}

/** A page with the output that its examples give now. */
function withFreshOutput(markdown) {
  const { folder } = workspace();
  symlinkSync(join(root, "apps/docs/node_modules"), join(folder, "node_modules"));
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
        return `\`\`\`console\n${content
          .match(/^\$ .*/gm)
          .map((line) => runCommand(line, folder))
          .join("")}\`\`\``;
      } else if (language === "text" && printed !== undefined) {
        [block, printed] = [`\`\`\`text\n${printed}\`\`\``, undefined];
      }
      return block;
    },
  );
  expect(printed, "A js block needs a text block for its output.").toBeUndefined();
  return fresh;
}

test.each(pages)(
  "%s shows the output that its examples give, and its links lead somewhere",
  async (page) => {
    const path = join(root, page);
    const markdown = readFileSync(path, "utf8");
    await expect(withFreshOutput(markdown)).toMatchFileSnapshot(path);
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
