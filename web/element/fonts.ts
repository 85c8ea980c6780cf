/** Embedded fonts. They go in by script because a shadow root cannot declare any. */

export interface EmbeddedFont {
  family: string;
  bytes: Uint8Array<ArrayBuffer>;
  descriptors?: FontFaceDescriptors;
}

export function installFonts(fonts: readonly EmbeddedFont[]): void {
  for (const { family, bytes, descriptors } of fonts) {
    document.fonts.add(new FontFace(family, bytes, descriptors));
  }
}
