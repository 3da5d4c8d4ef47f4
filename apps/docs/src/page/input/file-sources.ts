import type { Elements } from "../elements.js";

export type Way = "open" | "add" | "drop";

/** Tells of the files that come by either button, or are dropped anywhere on the playground. */
export function listenForFiles(page: Elements, take: (files: File[], way: Way) => void): void {
  const takeAny = (list: FileList | null | undefined, way: Way): void => {
    if (list?.length) take(Array.from(list), way);
  };
  for (const [way, picker] of [
    ["open", page.field("opened")],
    ["add", page.field("added")],
  ] as const) {
    page.part(way).onclick = () => {
      picker.click();
    };
    picker.onchange = () => {
      takeAny(picker.files, way);
      // Otherwise choosing the same file again, once it is mended, would be no change.
      picker.value = "";
    };
  }
  page.root.ondragover = (event) => {
    event.preventDefault();
  };
  page.root.ondrop = (event) => {
    event.preventDefault();
    takeAny(event.dataTransfer?.files, "drop");
  };
}
