/** Puts a lesson's own pictures inside its page, so that every package of it is whole. */

import { existsSync, readFileSync } from "node:fs";
import { extname, join } from "node:path";

const types: Record<string, string> = {
  ".png": "png",
  ".jpg": "jpeg",
  ".jpeg": "jpeg",
  ".gif": "gif",
  ".webp": "webp",
  ".svg": "svg+xml",
};

/** Any other address is left as it was written. */
export function withImages(html: string, folder: string): string {
  return html.replace(/(?<=<img src=")[^"/:]+(?=")/g, (address) => {
    const file = join(folder, decodeURIComponent(address).replace(/[/\\]/g, ""));
    const type = types[extname(file).toLowerCase()];
    return type && existsSync(file)
      ? `data:image/${type};base64,${readFileSync(file, "base64")}`
      : address;
  });
}
