import type { Way } from "../../state/take-files.js";
import type { Elements } from "../elements.js";

/** Tells of the files that come by either button, or are dropped anywhere on the window. */
export function listenForFiles(
  page: Elements,
  signal: AbortSignal,
  take: (files: File[], way: Way) => void,
): void {
  const takeAny = (list: FileList | null | undefined, way: Way): void => {
    if (list?.length) take(Array.from(list), way);
  };
  for (const [way, picker] of [
    ["open", page.field("opened")],
    ["add", page.field("added")],
  ] as const) {
    page.onClicks({ [way]: picker.click.bind(picker) });
    picker.onchange = () => {
      takeAny(picker.files, way);
      // Otherwise choosing the same file again, once it is mended, would be no change.
      picker.value = "";
    };
  }

  const onDrag = (event: DragEvent): void => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    // Otherwise the browser would leave the page, and show the file.
    event.preventDefault();
    page.root.classList.toggle("dropping", event.type === "dragover");
    if (event.type === "drop") takeAny(event.dataTransfer.files, "drop");
  };
  for (const type of ["dragover", "dragleave", "drop"] as const)
    addEventListener(type, onDrag, { signal, capture: true });
}
