import type { Layer, Role } from "../../messages.js";
import { button, element } from "../elements.js";
import { slotOf } from "./sort-files.js";

const ROLE_NAMES: Record<Role, string> = {
  network: "Network",
  distances: "Distance table",
  nodes: "Users",
  yours: "Your sites",
  theirs: "Rival's sites",
  candidates: "Candidates",
  rivalCandidates: "Rival's candidates",
};

/** A row for each file, to say what it holds or to remove it. */
export function layerRows(
  layers: readonly Layer[],
  onChange: (layers: Layer[]) => void,
): HTMLElement[] {
  return layers.map((layer) => {
    const { name } = layer.file;
    const choices = Object.entries({ ...ROLE_NAMES, "": "Not used" }).map(
      ([role, text]) => new Option(text, role, false, role === (layer.role ?? "")),
    );
    const select = element("select", { ariaLabel: `What ${name} holds` }, choices);
    select.onchange = () => {
      const role = (select.value || undefined) as Role | undefined;
      // A role belongs to one file, so the file that had it takes this one's.
      const roleOf = (other: Layer): Role | undefined =>
        other === layer
          ? role
          : role && slotOf(other.role) === slotOf(role)
            ? layer.role
            : other.role;
      onChange(layers.map((other) => ({ ...other, role: roleOf(other) })));
    };
    const remove = (): void => {
      onChange(layers.filter((other) => other !== layer));
    };
    const title = [layer.file, ...layer.sideFiles].map((file) => file.name).join(", ");
    return element("li", { className: layer.role ? "" : "unused" }, [
      element("span", { title }, [name]),
      select,
      button("×", remove, `Remove ${name}`),
    ]);
  });
}
