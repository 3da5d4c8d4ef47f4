import { withRole } from "../../state/layers.js";
import { filesOf, type Layer, type Role } from "../../state/state.js";
import { button, element, type Elements } from "../elements.js";
import type { Session } from "../session.js";

const ROLE_NAMES: Record<Role, string> = {
  network: "Network",
  distances: "Distance table",
  nodes: "Users",
  yours: "Your sites",
  theirs: "Rival's sites",
  existing: "Sites, all brands",
  candidates: "Candidates",
  rivalCandidates: "Rival's candidates",
  lots: "Lots for both sides",
};

/** A row for each file, to say what it holds or to remove it. */
export function drawLayers(page: Elements, session: Session): void {
  const { layers } = session.work;
  page.fill("layers", layers, () => layers.map((layer, at) => row(session, layer, at)));
  const unused = layers.filter(({ role }) => !role);
  page.fill("unused", unused, () =>
    unused.map(({ file, doubt }) =>
      element("li", {}, [
        `${file.name} is not used yet. ${doubt ? `${doubt} ` : ""}`,
        button("Choose what it holds", () => {
          session.edit({ unfolded: { ...session.work.unfolded, files: true } });
          const at = layers.findIndex((layer) => layer.file === file);
          page.part("layers").querySelectorAll("select")[at].focus();
        }),
      ]),
    ),
  );
}

function row(session: Session, layer: Layer, at: number): HTMLElement {
  const { name } = layer.file;
  const choices = Object.entries({ ...ROLE_NAMES, "": "Not used" }).map(
    ([role, text]) => new Option(text, role, false, role === (layer.role ?? "")),
  );
  const select = element("select", { ariaLabel: `What ${name} holds` }, choices);
  select.onchange = () => {
    const { layers } = session.work;
    const role = (select.value || undefined) as Role | undefined;
    session.edit({ layers: withRole(layers, layers[at], role) }, { name: `the role of ${name}` });
  };
  const remove = (): void => {
    const layers = session.work.layers.toSpliced(at, 1);
    session.edit({ layers }, { name: `removing ${name}` }, `${name} was removed.`);
  };
  const title = filesOf(layer).map((file) => file.name);
  return element("li", { className: layer.role ? "" : "unused" }, [
    element("span", { title: title.join(", ") }, [name]),
    select,
    button("×", remove, `Remove ${name}`),
  ]);
}
