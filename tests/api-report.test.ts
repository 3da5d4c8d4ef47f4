import { CompilerState, Extractor, ExtractorConfig } from "@microsoft/api-extractor";
import { join } from "node:path";
import { expect, test } from "vitest";
import { workspace } from "../apps/cli/test/support.ts";
import { libraries, root } from "./libraries.ts";

const folderOf = (name) => join(root, "packages", name);
const configOf = (name, reportFolder) =>
  ExtractorConfig.prepare({
    packageJsonFullPath: join(folderOf(name), "package.json"),
    configObject: {
      projectFolder: folderOf(name),
      mainEntryPointFilePath: "dist/index.d.ts",
      newlineKind: "lf",
      compiler: { tsconfigFilePath: "tsconfig.json" },
      apiReport: {
        enabled: true,
        reportFileName: "report",
        reportFolder,
        reportTempFolder: reportFolder,
      },
    },
  });

// One compilation serves all. That of formats knows the most of the platform's types.
const compilerState = CompilerState.create(configOf("formats", root), {
  additionalEntryPoints: libraries.map((name) => join(folderOf(name), "dist/index.d.ts")),
});

test.each(libraries)("@tree/%s exports what its api.md says", async (name) => {
  const { folder, read } = workspace();
  const forgotten = [];
  Extractor.invoke(configOf(name, folder), {
    compilerState,
    localBuild: true,
    messageCallback(message) {
      if (message.messageId === "ae-forgotten-export") forgotten.push(message.text);
      message.handled = true;
    },
  });
  expect(forgotten).toEqual([]);
  await expect(read("report.api.md")).toMatchFileSnapshot(join(folderOf(name), "api.md"));
});
