import { withValue, type Layer, type Role, type Values } from "./state.js";

const OF_USERS = ["demand", "unitDemands", "skipDemand", "nodeLayer", "nodeSheet"];
const OF_SITES = ["size", "cost"];
/** The readers apply these to every file, so they belong to the one that needed them. */
const OF_ANY = ["encoding", "decimalComma", "id", "label", "maxSnap"];

/** The place that only one file can have. A distance table stands in that of a network, and files of sites add up. */
export function slotOf(role?: Role): Role | undefined {
  if (role === "distances") return "network";
  return role === "network" || role === "nodes" ? role : undefined;
}

export function networkLayer(layers: readonly Layer[]): Layer | undefined {
  return layers.find(({ role }) => slotOf(role) === "network");
}

/** A file that loses its place to this one waits for another role. */
export function withRole(layers: readonly Layer[], layer: Layer, role?: Role): Layer[] {
  const slot = slotOf(role);
  return layers.map((other) => {
    if (other === layer) return { ...layer, role };
    return slot && slotOf(other.role) === slot ? { ...other, role: undefined } : other;
  });
}

/** The files that a reading option is about, in their present roles. */
function concernedBy(layers: readonly Layer[], option: string): Layer[] {
  const used = layers.filter(({ role }) => role);
  const [network, users] = [networkLayer(used), used.find(({ role }) => role === "nodes")];
  if (OF_ANY.includes(option)) return used;
  if (OF_SITES.includes(option)) return used.filter((layer) => ![network, users].includes(layer));
  if (option === "brand") return used.filter(({ role }) => role === "existing");
  const one = OF_USERS.includes(option) ? (users ?? network) : network;
  return one ? [one] : [];
}

export function isConcerned(layers: readonly Layer[], option: string): boolean {
  return concernedBy(layers, option).length > 0;
}

/** The file that an option is in force for, if any. */
export function ownerOf(layers: readonly Layer[], option: string): Layer | undefined {
  return concernedBy(layers, option).find(({ options }) => option in options);
}

/** The reading options in force. One that was set for a file counts only while that file has the part. */
export function optionsInForce(layers: readonly Layer[]): Values {
  const names = new Set(layers.flatMap(({ options }) => Object.keys(options)));
  const entries = Array.from(
    names,
    (name) => [name, ownerOf(layers, name)?.options[name]] as const,
  );
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}

/**
 * Sets a reading option for the file that it is about, or for `undefined` takes it back.
 *
 * @param complaint - What the page says is wrong. Of several files, the option is for the one that this names.
 */
export function withOption(
  layers: readonly Layer[],
  option: string,
  value: Values[string],
  complaint = "",
): Layer[] {
  const concerned = concernedBy(layers, option);
  const owner =
    ownerOf(layers, option) ??
    concerned.find(({ file }) => complaint.includes(file.name)) ??
    concerned.at(-1);
  return layers.map((layer) =>
    concerned.includes(layer)
      ? { ...layer, options: withValue(layer.options, option, layer === owner ? value : undefined) }
      : layer,
  );
}
