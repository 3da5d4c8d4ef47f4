import { existsSync } from "node:fs";
import { join } from "node:path";

/** Shows the name of a block such as "csv [pipes.csv]" above it. VitePress does so in groups only. */
export function fileNames(markdown) {
  const { fence } = markdown.renderer.rules;
  markdown.renderer.rules.fence = (tokens, index, ...rest) => {
    const name = /\[(.+)\]/.exec(tokens[index].info)?.[1];
    const block = fence(tokens, index, ...rest);
    if (!name) return block;
    const caption = `<figcaption>${markdown.utils.escapeHtml(name)}</figcaption>`;
    return `<figure class="example-file">${caption}${block}</figure>`;
  };
}

/** On a phone, shows the picture that was drawn for one in place of a wide one that was shrunk. */
export function narrowPictures(markdown) {
  const { image } = markdown.renderer.rules;
  markdown.renderer.rules.image = (tokens, index, ...rest) => {
    const narrow = tokens[index].attrGet("src").replace(/\.svg$/, "-narrow.svg");
    const wide = image(tokens, index, ...rest);
    if (!existsSync(join(import.meta.dirname, "..", narrow))) return wide;
    return `<picture><source media="(max-width: 560px)" srcset="${narrow}">${wide}</picture>`;
  };
}
