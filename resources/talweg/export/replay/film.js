/**
 * Paints the frames that Talweg's figures drew. Coordinates are whole numbers, `grid` of them to a unit of the figure.
 *
 *   frames    {width, height, after, marks}. Among the marks, {from, to} stands for that run of frame `after`
 *   a mark    [pen, ...shape], [pen, text, x, y, width in the font's units] or [pen, image, x, y, width, height]
 *   a shape   outline, dx, dy, outline, dx, dy, ...: each starts that far from the start of the one before
 *   outlines  SVG path data, from the origin
 *   pens      {kind, clip, ...}: the kind is fill, stroke, text or image, and the clip a shape or null
 *   images    {url}, or {width, height, over, runs}: runs of skip, length, ARGB, on the image `over` if there is one
 */
class Film {
  static FONTS = "'Liberation Sans', Arial, Helvetica, sans-serif";

  #marks = [];
  #paths = new WeakMap();
  #rasters = new Map();

  static async load(data) {
    await Promise.all(data.images.filter(image => image.url).map(image => new Promise((resolve, reject) => {
      image.element = Object.assign(new Image(), { onload: resolve, onerror: reject, src: image.url });
    })));
    return Object.assign(new Film(), data);
  }

  /** Fills the canvas with a frame, pixel for pixel of the screen. The style sheet decides how wide it is. */
  paint(number, canvas) {
    const { width, height } = this.frames[number];
    canvas.style.setProperty("--natural-width", `${width / this.grid}px`);
    canvas.style.aspectRatio = `${width} / ${height}`;
    const magnification = devicePixelRatio * Math.min(window.visualViewport?.scale ?? 1, 2);
    canvas.width = Math.max(1, Math.round(canvas.getBoundingClientRect().width * magnification));
    canvas.height = Math.max(1, Math.round(canvas.width * height / width));
    const g = canvas.getContext("2d");
    g.scale(canvas.width / width, canvas.height / height);
    g.fontKerning = "none";
    g.save();
    let clip = "null";
    for (const mark of this.#marksOf(number)) {
      const pen = this.pens[mark[0]];
      pen.clipKey ??= JSON.stringify(pen.clip);
      if (pen.clipKey !== clip) {
        clip = pen.clipKey;
        g.restore();
        g.save();
        if (pen.clip) g.clip(this.#path(pen.clip, 0));
      }
      this.#draw(g, pen, mark);
    }
    g.restore();
  }

  #draw(g, pen, mark) {
    if (pen.kind === "fill") {
      g.fillStyle = pen.colour;
      g.fill(this.#path(mark, 1), pen.rule);
    } else if (pen.kind === "stroke") {
      // A canvas ignores a width of 0, and would keep the one before.
      g.lineWidth = Math.max(pen.width, 0.01);
      g.strokeStyle = pen.colour;
      g.lineCap = pen.cap;
      g.lineJoin = pen.join;
      g.miterLimit = pen.miterLimit;
      g.lineDashOffset = pen.dashOffset;
      g.setLineDash(pen.dashes);
      g.stroke(this.#path(mark, 1));
    } else if (pen.kind === "text") {
      const [, text, x, y, width] = mark;
      g.save();
      g.transform(...pen.turn, x, y);
      g.font = `${pen.font} ${Film.FONTS}`;
      g.fillStyle = pen.colour;
      // A device that lacks these fonts may have a wider one, which must keep to the room that the figure left.
      g.fillText(text, 0, 0, width);
      g.restore();
    } else {
      const [, image, ...place] = mark;
      g.drawImage(this.images[image].element ?? this.#raster(image), ...place);
    }
  }

  #marksOf(number) {
    while (this.#marks.length <= number) {
      const { after, marks } = this.frames[this.#marks.length];
      this.#marks.push(marks.flatMap(mark => Array.isArray(mark) ? [mark] : this.#marks[after].slice(mark.from, mark.to)));
    }
    return this.#marks[number];
  }

  #path(numbers, start) {
    if (!this.#paths.has(numbers)) {
      let data = "";
      for (let k = start, x = 0, y = 0; k < numbers.length; k += 3) {
        x += numbers[k + 1];
        y += numbers[k + 2];
        data += `M${x} ${y}${this.outlines[numbers[k]]}`;
      }
      this.#paths.set(numbers, new Path2D(data));
    }
    return this.#paths.get(numbers);
  }

  /** Each takes megabytes, so only the last few are kept. */
  #raster(number) {
    if (!this.#rasters.has(number)) {
      const { width, height } = this.images[number];
      const image = new ImageData(width, height);
      this.#paintRuns(this.images[number], new Uint32Array(image.data.buffer));
      const canvas = Object.assign(document.createElement("canvas"), { width, height });
      canvas.getContext("2d").putImageData(image, 0, 0);
      if (this.#rasters.size > 3) this.#rasters.delete(this.#rasters.keys().next().value);
      this.#rasters.set(number, canvas);
    }
    return this.#rasters.get(number);
  }

  #paintRuns({ over, runs }, pixels) {
    if (over !== undefined) this.#paintRuns(this.images[over], pixels);
    for (let k = 0, end = 0; k < runs.length; k += 3) {
      const start = end + runs[k];
      const argb = runs[k + 2];
      end = start + runs[k + 1];
      // Image data has red in the lowest byte.
      pixels.fill(argb & 0xff00ff00 | argb >> 16 & 0xff | (argb & 0xff) << 16, start, end);
    }
  }
}
