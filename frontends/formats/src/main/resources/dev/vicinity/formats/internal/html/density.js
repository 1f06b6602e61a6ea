/** A picture of more bars than can be told apart: each pixel is as dark as it is covered. */
class Density {
  constructor(width, rows) {
    this.width = width;
    this.rows = rows;
    // Each cell holds the change from the cell before, so a bar of any length costs the same.
    this.changes = new Float64Array((width + 2) * rows);
  }

  /** Adds a bar between two fractional pixels. Even one of no length leaves a trace. */
  add(row, from, to) {
    const left = clamp(from, 0, this.width - 0.01);
    this.edge(row, left, 1);
    this.edge(row, clamp(to, left + 0.01, this.width), -1);
  }

  edge(row, x, sign) {
    const pixel = Math.floor(x);
    const cell = row * (this.width + 2) + pixel;
    this.changes[cell] += sign * (1 - (x - pixel));
    this.changes[cell + 1] += sign * (x - pixel);
  }

  /** Stretches the picture over a rectangle. A pixel is darkest when `full` bars cover it. */
  paint(pen, full, left, top, height) {
    const { width, rows, changes } = this;
    const image = new ImageData(width, rows);
    const bytes = image.data;
    for (let row = 0; row < rows; row++) {
      let cover = 0;
      for (let x = 0; x < width; x++) {
        cover += changes[row * (width + 2) + x];
        if (cover < 1e-6) continue;
        const at = 4 * (row * width + x);
        bytes[at] = 0x4a;
        bytes[at + 1] = 0x5f;
        bytes[at + 2] = 0x82;
        bytes[at + 3] = (full > 1 ? 150 : 70) + 185 * Math.min(1, cover / full);
      }
    }
    const canvas = Object.assign(document.createElement('canvas'), { width, height: rows });
    canvas.getContext('2d').putImageData(image, 0, 0);
    pen.imageSmoothingEnabled = false;
    pen.drawImage(canvas, left, top, width, height);
  }
}
