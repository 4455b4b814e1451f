import type { Bands } from "./bands";
import type { Surface } from "./surface";

let image: ImageData | undefined;

/** One pixel a cell, which the browser then stretches. A cell that does not exist stays clear. */
export function paint(canvas: HTMLCanvasElement, { across, up, values, strides }: Surface, bands: Bands): void {
  const [width, height] = [across.values.length, up.values.length];
  if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
  if (image?.width !== width || image.height !== height) image = new ImageData(width, height);
  const pixels = new Uint32Array(image.data.buffer);
  const palette = new Uint32Array(Uint8Array.from(bands.colours.flatMap((colour) => [...colour, 255])).buffer);
  const limits = Float64Array.of(-Infinity, ...bands.edges, Infinity);

  // A cell is nearly always in its neighbour's band, so the search starts there.
  let band = 0;
  for (let row = 0; row < height; row++) {
    const firstPixel = (height - 1 - row) * width;
    for (let column = 0, cell = row * strides.up; column < width; column++, cell += strides.across) {
      const value = values[cell];
      while (value > limits[band + 1]) band++;
      while (value < limits[band]) band--;
      pixels[firstPixel + column] = Number.isNaN(value) ? 0 : palette[band];
    }
  }
  canvas.getContext("2d")?.putImageData(image, 0, 0);
}
