package dev.vicinity.filters.live;

import static dev.vicinity.filters.live.Draw.allPairs;
import static dev.vicinity.filters.live.Draw.pick;

import dev.vicinity.engine.Engine;
import dev.vicinity.filters.diffn.Diffn;
import dev.vicinity.filters.disjunctive.Disjunctive;
import dev.vicinity.filters.geost.Geost;
import dev.vicinity.filters.task.TaskVariable;
import dev.vicinity.testkit.Decomposability.Meaning;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * Random instances of the constraints on tasks, boxes and objects. A quantity is the position of a
 * variable, or the complement of a constant.
 */
final class Placements {
  private static final int[] NONE = {};

  /** By shape, box and axis. The last shape has no box. */
  private static final int[][][] OFFSETS = {{{0, 0}, {0, 1}}, {{-1, 0}}, {{0, 0}}, {}};

  private static final int[][][] SIZES = {{{2, 1}, {1, 1}}, {{4, 1}}, {{1, 1}}, {}};

  private Placements() {}

  /** Tasks of given lengths, some of them optional. */
  static Edited rigidTasks(Draw draw) {
    int[] starts = draw.each(draw.random.nextInt(3, 6), 0, 7);
    int[] lengths = draw.random.ints(starts.length, 0, 4).map(length -> ~length).toArray();
    int[] presences =
        quantities(starts.length, i -> draw.random.nextBoolean() ? ~1 : draw.some(0, 1));
    boolean strict = draw.random.nextBoolean();
    Tasks tasks =
        (engine, ids, task) ->
            TaskVariable.ofLength(engine, ids[starts[task]], ~lengths[task])
                .optional(id(engine, ids, presences[task]));
    return new Edited(
        draw.domains(),
        uses(starts, presences),
        NONE,
        Arrays.toString(lengths) + (strict ? ", strict" : ""),
        oneAtATime(starts, lengths, presences, strict),
        (engine, ids, items) -> {
          Disjunctive machine = strict ? new Disjunctive().strict() : new Disjunctive();
          Arrays.stream(items).forEach(task -> machine.add(tasks.make(engine, ids, task)));
          return machine;
        },
        (engine, ids, task, numbers) -> Disjunctive.item(tasks.make(engine, ids, task)));
  }

  /** Tasks of three variables. The posting makes them all, so that their sums go with it. */
  static Edited elasticTasks(Draw draw) {
    int[] starts = draw.each(3, 0, 4);
    int[] durations = quantities(3, i -> draw.range(i - 1, i + 1));
    int[] ends = quantities(3, i -> draw.range(0, 7));
    int[] presences = {~1, ~1, draw.some(0, 1)};
    boolean strict = draw.random.nextBoolean();
    Meaning apart = oneAtATime(starts, durations, presences, strict);
    Map<Engine, TaskVariable[]> made = new IdentityHashMap<>();
    return new Edited(
        draw.domains(),
        uses(starts, durations, ends, presences),
        IntStream.range(0, draw.domains().length).toArray(),
        strict ? "strict" : "",
        (items, x) ->
            apart.holds(items, x)
                && IntStream.range(0, 3)
                    .allMatch(
                        i -> x[durations[i]] >= 0 && x[starts[i]] + x[durations[i]] == x[ends[i]]),
        (ignored, ids, items) ->
            engine -> {
              TaskVariable[] tasks = new TaskVariable[3];
              for (int i = 0; i < tasks.length; i++) {
                tasks[i] =
                    TaskVariable.of(engine, ids[starts[i]], ids[durations[i]], ids[ends[i]])
                        .optional(id(engine, ids, presences[i]));
              }
              if (engine.isLive()) {
                made.put(engine, tasks);
              }
              Disjunctive machine = strict ? new Disjunctive().strict() : new Disjunctive();
              Arrays.stream(items).forEach(task -> machine.add(tasks[task]));
              return machine.rules(engine);
            },
        (engine, ids, task, numbers) -> Disjunctive.item(made.get(engine)[task]));
  }

  static Edited boxes(Draw draw, int dimensions) {
    int count = draw.random.nextInt(3, 5);
    boolean strict = draw.random.nextInt(3) == 0;
    int[][] columns = new int[2 * dimensions][];
    for (int axis = 0; axis < dimensions; axis++) {
      columns[axis] = draw.each(count, 0, 6 / dimensions);
      columns[dimensions + axis] =
          quantities(
              count,
              i -> draw.random.nextInt(3) == 0 ? draw.some(-1, 3) : ~draw.random.nextInt(1, 4));
    }
    int[][] origins = rows(Arrays.copyOf(columns, dimensions));
    int[][] sizes = rows(Arrays.copyOfRange(columns, dimensions, columns.length));
    return new Edited(
        draw.domains(),
        uses(columns),
        NONE,
        Arrays.deepToString(origins) + Arrays.deepToString(sizes) + (strict ? ", strict" : ""),
        (items, x) ->
            Arrays.stream(items).allMatch(box -> least(values(x, sizes[box])) >= 0)
                && allPairs(
                    items,
                    (a, b) -> {
                      int[] own = values(x, sizes[a]);
                      int[] other = values(x, sizes[b]);
                      return (!strict && (least(own) == 0 || least(other) == 0))
                          || apart(values(x, origins[a]), own, values(x, origins[b]), other);
                    }),
        (engine, ids, items) -> {
          Diffn space = strict ? new Diffn(dimensions).strict() : new Diffn(dimensions);
          for (int box : items) {
            space.add(pick(ids, origins[box]), ids(engine, ids, sizes[box]));
          }
          return space;
        },
        (engine, ids, box, numbers) ->
            Diffn.item(pick(ids, origins[box]), ids(engine, ids, sizes[box])));
  }

  static Edited objects(Draw draw) {
    int count = draw.random.nextInt(3, 5);
    int[] xs = draw.each(count, 0, 4);
    int[] ys = draw.each(count, 0, 1);
    int[] shapes =
        quantities(
            count, i -> draw.random.nextBoolean() ? ~draw.random.nextInt(3) : draw.some(-1, 4));
    int[][] origins = rows(xs, ys);
    return new Edited(
        draw.domains(),
        uses(xs, ys, shapes),
        NONE,
        Arrays.deepToString(origins) + Arrays.toString(shapes),
        (items, x) -> {
          int[] chosen = values(x, shapes);
          return Arrays.stream(items).allMatch(i -> chosen[i] >= 0 && chosen[i] < SIZES.length)
              && allPairs(
                  items,
                  (a, b) -> miss(chosen[a], pick(x, origins[a]), chosen[b], pick(x, origins[b])));
        },
        (engine, ids, items) -> {
          Geost space = new Geost(2);
          for (int shape = 0; shape < SIZES.length; shape++) {
            space.shape(OFFSETS[shape], SIZES[shape]);
          }
          for (int object : items) {
            space.add(pick(ids, origins[object]), id(engine, ids, shapes[object]));
          }
          return space;
        },
        (engine, ids, object, numbers) ->
            Geost.item(pick(ids, origins[object]), id(engine, ids, shapes[object])));
  }

  private interface Tasks {
    TaskVariable make(Engine engine, int[] ids, int task);
  }

  private static Meaning oneAtATime(int[] starts, int[] lengths, int[] presences, boolean strict) {
    return (items, x) -> {
      int[] start = values(x, starts);
      int[] length = values(x, lengths);
      int[] present = values(x, presences);
      return allPairs(
          items,
          (a, b) ->
              present[a] + present[b] < 2
                  || (!strict && (length[a] == 0 || length[b] == 0))
                  || start[a] + length[a] <= start[b]
                  || start[b] + length[b] <= start[a]);
    };
  }

  private static boolean miss(int shape, int[] origin, int other, int[] otherOrigin) {
    for (int box = 0; box < SIZES[shape].length; box++) {
      for (int rival = 0; rival < SIZES[other].length; rival++) {
        if (!apart(
            plus(origin, OFFSETS[shape][box]),
            SIZES[shape][box],
            plus(otherOrigin, OFFSETS[other][rival]),
            SIZES[other][rival])) {
          return false;
        }
      }
    }
    return true;
  }

  private static boolean apart(int[] a, int[] sizeOfA, int[] b, int[] sizeOfB) {
    return IntStream.range(0, a.length)
        .anyMatch(axis -> a[axis] + sizeOfA[axis] <= b[axis] || b[axis] + sizeOfB[axis] <= a[axis]);
  }

  private static int[] plus(int[] point, int[] offset) {
    return new int[] {point[0] + offset[0], point[1] + offset[1]};
  }

  private static int least(int[] values) {
    return Arrays.stream(values).min().orElseThrow();
  }

  private static int[] quantities(int count, IntUnaryOperator each) {
    return IntStream.range(0, count).map(each).toArray();
  }

  private static int[] values(int[] x, int[] quantities) {
    return Arrays.stream(quantities).map(each -> each < 0 ? ~each : x[each]).toArray();
  }

  private static int id(Engine engine, int[] ids, int quantity) {
    return quantity < 0 ? engine.constant(~quantity) : ids[quantity];
  }

  private static int[] ids(Engine engine, int[] ids, int[] quantities) {
    return Arrays.stream(quantities).map(each -> id(engine, ids, each)).toArray();
  }

  private static int[][] rows(int[]... columns) {
    return IntStream.range(0, columns[0].length)
        .mapToObj(row -> Arrays.stream(columns).mapToInt(column -> column[row]).toArray())
        .toArray(int[][]::new);
  }

  private static int[][] uses(int[]... columns) {
    return Arrays.stream(rows(columns))
        .map(row -> Arrays.stream(row).filter(quantity -> quantity >= 0).toArray())
        .toArray(int[][]::new);
  }
}
