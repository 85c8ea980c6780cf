/** Embedded fonts. They go in by script because a shadow root cannot declare any. */

import { fromBase64 } from "../engine/base64.ts";

export interface EmbeddedFont {
  family: string;
  base64: string;
  descriptors?: FontFaceDescriptors | undefined;
}

export function installFonts(fonts: readonly EmbeddedFont[]): void {
  for (const { family, base64, descriptors } of fonts) {
    document.fonts.add(new FontFace(family, fromBase64(base64), descriptors));
  }
}
