import { Extractor, ExtractorConfig } from "@microsoft/api-extractor";
import { join } from "node:path";
import { expect, test } from "vitest";
import { workspace } from "../apps/cli/test/support.ts";
import { libraries, root } from "./libraries.ts";

test.each(libraries)("@tree/%s exports what its api.md says", async (name) => {
  const { folder, read } = workspace();
  const projectFolder = join(root, "packages", name);
  const config = ExtractorConfig.prepare({
    packageJsonFullPath: join(projectFolder, "package.json"),
    configObject: {
      projectFolder,
      mainEntryPointFilePath: "dist/index.d.ts",
      newlineKind: "lf",
      compiler: { tsconfigFilePath: "tsconfig.json" },
      apiReport: {
        enabled: true,
        reportFileName: "report",
        reportFolder: folder,
        reportTempFolder: folder,
      },
    },
  });
  const forgotten = [];
  Extractor.invoke(config, {
    localBuild: true,
    messageCallback(message) {
      if (message.messageId === "ae-forgotten-export") forgotten.push(message.text);
      message.handled = true;
    },
  });
  expect(forgotten).toEqual([]);
  await expect(read("report.api.md")).toMatchFileSnapshot(join(projectFolder, "api.md"));
});
