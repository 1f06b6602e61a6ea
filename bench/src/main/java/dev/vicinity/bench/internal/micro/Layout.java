package dev.vicinity.bench.internal.micro;

import dev.vicinity.formats.internal.generate.Family;
import dev.vicinity.formats.internal.table.TaskTable;
import dev.vicinity.graph.internal.Boxes;
import dev.vicinity.graph.internal.Span;
import java.util.Random;

/** Where the items of a graph lie. */
public enum Layout {
  /** The windows of the {@code narrow} family: about 250 neighbours each. */
  NARROW,
  /** The windows of the {@code wide} family, which have too many arcs to store. */
  WIDE,
  /** Rectangles scattered over a square: about 10 neighbours each. */
  PLANE;

  private static final int CELL = 10;
  private static final int LONGEST_SIDE = 30;

  Boxes boxes(int items) {
    if (this == PLANE) {
      return scatter(items);
    }
    TaskTable table = Family.valueOf(name()).generate(items, Micro.SEED);
    Boxes boxes = new Boxes(items, 1);
    for (int item = 0; item < items; item++) {
      boxes.set(item, 0, Span.of(table.releases()[item], table.deadlines()[item] - 1L));
    }
    return boxes;
  }

  private static Boxes scatter(int items) {
    Random random = new Random(Micro.SEED);
    int side = CELL * (int) Math.ceil(Math.sqrt(items));
    Boxes boxes = new Boxes(items, 2);
    for (int slot = 0; slot < 2 * items; slot++) {
      long low = random.nextInt(side);
      boxes.set(slot / 2, slot % 2, Span.of(low, low + random.nextInt(LONGEST_SIDE)));
    }
    return boxes;
  }
}
