package dev.vicinity.bench.internal.rules;

import dev.vicinity.engine.Engine;
import dev.vicinity.filters.binpacking.BinPacking;
import dev.vicinity.filters.diffn.Diffn;
import dev.vicinity.filters.disjunctive.Disjunctive;
import dev.vicinity.filters.somedifferent.SomeDifferent;
import dev.vicinity.filters.task.TaskVariable;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Fills one {@link Puzzle}. A sparse instance is large, local and loose, so it shows what a rule
 * costs. A tight one is near the edge of having a solution, so it shows what a rule saves.
 */
final class Generator {
  private static final int SPARSE_ITEMS = 400;
  private static final int BIN = 100;
  private static final int CELL = 6;

  private final Puzzle puzzle;
  private final Engine engine;
  private final Random random;

  Generator(Puzzle puzzle, long seed) {
    this.puzzle = puzzle;
    engine = puzzle.engine;
    random = new Random(new SplittableRandom(seed).nextLong());
  }

  /** Each box fits its cell of a grid, and can reach into the later cells. */
  void sparseBoxes() {
    int columns = (int) Math.sqrt(SPARSE_ITEMS);
    Diffn boxes = new Diffn(2);
    for (int box = 0; box < SPARSE_ITEMS; box++) {
      int x = box % columns * CELL;
      int y = box / columns * CELL;
      add(
          boxes,
          puzzle.variable(x, x + between(2, 8)),
          puzzle.variable(y, y + between(2, 8)),
          between(4, CELL),
          between(4, CELL));
    }
    puzzle.post(boxes);
  }

  /** Boxes with time windows fill a narrow strip, as ships do a quay. */
  void tightBoxes() {
    int quay = 6;
    int[] widths = random.ints(12, 2, 5).toArray();
    int[] heights = random.ints(widths.length, 2, 4).toArray();
    int total = IntStream.range(0, widths.length).map(box -> widths[box] * heights[box]).sum();
    int horizon = total / quay + between(0, 2);
    int area = 0;
    Diffn boxes = new Diffn(2);
    for (int box = 0; box < widths.length; box++) {
      int last = horizon - widths[box];
      int due = Math.min(last, area / quay);
      area += widths[box] * heights[box];
      int min = Math.max(0, due - between(1, 5));
      int max = Math.min(last, due + between(1, 5));
      int x = puzzle.variable(min, max);
      add(boxes, x, puzzle.variable(0, quay - heights[box]), widths[box], heights[box]);
    }
    puzzle.post(boxes);
  }

  /** Each item may go into the bin that next fit gives it, or into the three after. */
  void sparseBins() {
    int[] weights = random.ints(SPARSE_ITEMS, 20, 61).toArray();
    int[] bins = new int[weights.length];
    int bin = 0;
    int load = 0;
    for (int item = 0; item < bins.length; item++) {
      load += weights[item];
      if (load > BIN) {
        bin++;
        load = weights[item];
      }
      bins[item] = puzzle.variable(bin, bin + 3);
    }
    puzzle.post(BinPacking.withCapacity(bins, weights, BIN));
  }

  /**
   * As few bins as the weight needs, or one more. The heaviest go first, each into a bin no later
   * than its rank.
   */
  void tightBins() {
    int[] weights =
        random.ints(between(16, 100), -80, -19).sorted().map(weight -> -weight).toArray();
    int last = (Arrays.stream(weights).sum() - 1) / BIN + between(0, 1);
    int[] bins = new int[weights.length];
    Arrays.setAll(bins, item -> puzzle.variable(0, Math.min(item, last)));
    puzzle.post(BinPacking.withCapacity(bins, weights, BIN));
  }

  /** Each vertex is linked to most of the next ten. */
  void sparseGraph() {
    colour(SPARSE_ITEMS, 10, 60, 8);
  }

  /** A dense random graph, with about as many colours as it needs. */
  void tightGraph() {
    colour(28, 28, 70, 9);
  }

  /** The tasks fit one after another, and each may start up to a few tasks later. */
  void sparseMachine() {
    Disjunctive machine = new Disjunctive();
    int time = 0;
    for (int task = 0; task < SPARSE_ITEMS; task++) {
      int length = between(2, 10);
      machine.add(
          TaskVariable.ofLength(
              engine, puzzle.variable(time - between(0, 3), time + between(8, 24)), length));
      time += length + between(0, 3);
    }
    puzzle.post(machine);
  }

  /** A square job shop, with a horizon near its least makespan. */
  void tightShop() {
    int size = 7;
    int horizon = 58;
    Disjunctive[] machines = new Disjunctive[size];
    Arrays.setAll(machines, unused -> new Disjunctive());
    int[] route = IntStream.range(0, size).toArray();
    for (int job = 0; job < size; job++) {
      IntArrays.shuffle(route, random);
      int previous = engine.constant(0);
      int lag = 0;
      for (int machine : route) {
        int length = between(1, 9);
        int start = puzzle.variable(0, horizon - length);
        machines[machine].add(TaskVariable.ofLength(engine, start, length));
        engine.postPrecedence(previous, lag, start);
        previous = start;
        lag = length;
      }
    }
    Arrays.stream(machines).forEach(puzzle::post);
  }

  /** Links each vertex to some percent of the next few. Vertex v needs no colour above v. */
  private void colour(int vertices, int reach, int percent, int colours) {
    int[] variables = new int[vertices];
    IntArrayList from = new IntArrayList();
    IntArrayList to = new IntArrayList();
    for (int a = 0; a < vertices; a++) {
      variables[a] = puzzle.variable(0, Math.min(a, colours - 1));
      for (int b = a + 1; b <= a + reach && b < vertices; b++) {
        if (random.nextInt(100) < percent) {
          from.add(a);
          to.add(b);
        }
      }
    }
    puzzle.post(new SomeDifferent(variables, from.toIntArray(), to.toIntArray()));
  }

  private void add(Diffn boxes, int x, int y, int width, int height) {
    boxes.add(new int[] {x, y}, new int[] {engine.constant(width), engine.constant(height)});
  }

  private int between(int least, int most) {
    return random.nextInt(least, most + 1);
  }
}
