/** The visible part [from, to] of an axis [min, max]. It never shrinks below `shortest`. */
class Span {
  constructor(min, max, shortest = 2) {
    this.min = min;
    this.max = Math.max(max, min + 1e-3);
    this.shortest = shortest;
    this.fit();
  }

  get length() {
    return this.to - this.from;
  }

  get isWhole() {
    return this.length >= (this.max - this.min) * (1 - 1e-9);
  }

  fit() {
    this.from = this.min;
    this.to = this.max;
  }

  /** Shows about this length, with a value at a fraction of the way along it. */
  place(value, fraction, length) {
    const shown = Math.min(Math.max(length, this.shortest), this.max - this.min);
    this.from = clamp(value - fraction * shown, this.min, this.max - shown);
    this.to = this.from + shown;
  }

  zoom(factor, fraction) {
    this.place(this.at(fraction), fraction, this.length / factor);
  }

  pan(fraction) {
    this.place(this.at(fraction), 0, this.length);
  }

  at(fraction) {
    return this.from + fraction * this.length;
  }

  fractionOf(value) {
    return (value - this.from) / this.length;
  }
}
