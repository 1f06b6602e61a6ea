package dev.vicinity.choco;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A small random cumulative as plain data, with its meaning as a predicate. Knows no solver. */
final class Sample {
  private static final int MOST_ASSIGNMENTS = 400;

  /** The value {@code scale * variable + offset}, which is a constant if the scale is 0. */
  record Term(int variable, int scale, int offset) {
    int of(List<Integer> values) {
      return scale == 0 ? offset : scale * values.get(variable) + offset;
    }

    Term plus(int amount) {
      return new Term(variable, scale, offset + amount);
    }
  }

  /** What a sample may contain. All have views, holes, zero sizes and variable sizes. */
  enum Kind {
    /** Shared variables, and no optional task. */
    PLAIN,
    /** Optional tasks, and no shared variable. */
    OPTIONAL,
    /** Both, and negative sizes. */
    WILD
  }

  record Item(Term start, Term duration, Term end, Term presence, Term height) {}

  final long seed;
  final Kind kind;
  final List<int[]> domains = new ArrayList<>();
  final List<Item> items = new ArrayList<>();
  final Term capacity;

  private final Random random;
  private long assignments = 1;

  Sample(long seed, Kind kind) {
    this.seed = seed;
    this.kind = kind;
    random = new Random(seed * 0x9E3779B97F4A7C15L);
    capacity = random.nextInt(4) == 0 ? term(least(), 4) : constant(1 + random.nextInt(4));
    for (int count = 2 + random.nextInt(3); count > 0; count--) {
      items.add(item());
    }
    fresh(0, 1);
  }

  boolean holds(List<Integer> values) {
    for (Item item : items) {
      boolean counted = max(item.height) > 0 && max(item.duration) > 0 && max(item.presence) > 0;
      if (counted && item.height.of(values) < 0) {
        return false;
      }
      int duration = item.duration.of(values);
      if (item.presence.of(values) == 1
          && (duration < 0 || item.start.of(values) + duration != item.end.of(values))) {
        return false;
      }
      if (load(item.start.of(values), values) > capacity.of(values)) {
        return false;
      }
    }
    return true;
  }

  Set<List<Integer>> solutions() {
    return assignments(this::holds);
  }

  Set<List<Integer>> assignments(Predicate<List<Integer>> wanted) {
    Set<List<Integer>> found = new HashSet<>();
    for (long code = 0; code < assignments; code++) {
      List<Integer> values = new ArrayList<>();
      long rest = code;
      for (int[] domain : domains) {
        values.add(domain[(int) (rest % domain.length)]);
        rest /= domain.length;
      }
      if (wanted.test(values)) {
        found.add(values);
      }
    }
    return found;
  }

  boolean hasScaledView() {
    return capacity.scale > 1
        || items.stream()
            .flatMap(item -> Stream.of(item.start, item.duration, item.end, item.height))
            .anyMatch(term -> term.scale > 1);
  }

  boolean mayHaveNegativeHeight() {
    return items.stream().anyMatch(item -> min(item.height) < 0);
  }

  /**
   * Whether Choco 6.0.2 may disagree with brute force. It forgets the ends if every task is idle,
   * and it moves a task out of the way although its duration, or if it is optional its height,
   * could yet be 0.
   */
  boolean tripsChoco() {
    return items.stream().allMatch(item -> max(item.height) <= 0 || max(item.duration) <= 0)
        || items.stream()
            .anyMatch(
                item ->
                    mayVanish(item.duration)
                        || (item.presence.scale != 0 && mayVanish(item.height)));
  }

  /** Blanks the variables of absent tasks, which Choco prunes as though they were present. */
  Set<List<Integer>> withoutAbsentTasks(Set<List<Integer>> solutions) {
    Set<List<Integer>> blanked = new HashSet<>();
    for (List<Integer> values : solutions) {
      List<Integer> copy = new ArrayList<>(values);
      items.stream()
          .filter(item -> item.presence.of(values) == 0)
          .flatMap(item -> Stream.of(item.start, item.duration, item.end))
          .filter(term -> term.scale != 0)
          .forEach(term -> copy.set(term.variable, 0));
      blanked.add(copy);
    }
    return blanked;
  }

  private boolean mayVanish(Term size) {
    return size.scale != 0 && min(size) <= 0;
  }

  private int min(Term term) {
    return -max(new Term(term.variable, -term.scale, -term.offset));
  }

  private int load(int time, List<Integer> values) {
    int load = 0;
    for (Item item : items) {
      if (item.presence.of(values) == 1
          && item.start.of(values) <= time
          && time < item.end.of(values)) {
        load += Math.max(0, item.height.of(values));
      }
    }
    return load;
  }

  private int max(Term term) {
    return term.scale == 0
        ? term.offset
        : Arrays.stream(domains.get(term.variable))
            .map(value -> term.scale * value + term.offset)
            .max()
            .orElseThrow();
  }

  private Item item() {
    Term start = term(-1, 4);
    Term duration = random.nextInt(4) == 0 ? term(least(), 3) : size();
    boolean tied = duration.scale == 0 && random.nextInt(5) > 0;
    Term end = tied ? start.plus(duration.offset) : term(0, 6);
    if (end.scale == 0 && start.scale == 0 && duration.scale == 0) {
      end = start.plus(duration.offset);
    }
    Term height = random.nextInt(4) == 0 ? term(least(), 3) : size();
    return new Item(start, duration, end, presence(), height);
  }

  private Term presence() {
    if (kind == Kind.PLAIN || random.nextInt(5) < 3) {
      return constant(kind == Kind.WILD && random.nextInt(12) == 0 ? 0 : 1);
    }
    for (Item item : items) {
      if (item.presence.scale == 1 && random.nextBoolean()) {
        return random.nextBoolean() ? item.presence : new Term(item.presence.variable, -1, 1);
      }
    }
    return new Term(fresh(0, 1), 1, 0);
  }

  private int least() {
    return kind == Kind.WILD && random.nextInt(3) == 0 ? -1 : 0;
  }

  private Term size() {
    return constant(random.nextInt(10) == 0 ? least() : 1 + random.nextInt(3));
  }

  private Term term(int low, int high) {
    boolean full = assignments * 8 > MOST_ASSIGNMENTS;
    if (kind != Kind.OPTIONAL && !domains.isEmpty() && random.nextInt(full ? 2 : 8) == 0) {
      return new Term(random.nextInt(domains.size()), 1, random.nextInt(2));
    }
    if (full) {
      return constant(random.nextInt(Math.max(low, 0), high + 1));
    }
    int from = low + random.nextInt(2);
    int to = high - random.nextInt(2);
    boolean holes = random.nextInt(3) == 0;
    int[] values =
        IntStream.rangeClosed(from, to)
            .filter(value -> !holes || value == from || value == to || random.nextBoolean())
            .toArray();
    int variable = fresh(values);
    return switch (random.nextInt(10)) {
      case 0 -> new Term(variable, -1, from + to);
      case 1 -> new Term(variable, 2, -from);
      case 2 -> new Term(variable, 1, 1);
      default -> new Term(variable, 1, 0);
    };
  }

  private int fresh(int... values) {
    domains.add(values);
    assignments *= values.length;
    return domains.size() - 1;
  }

  private static Term constant(int value) {
    return new Term(0, 0, value);
  }

  @Override
  public String toString() {
    return "seed %d, %s: %s %s under %s"
        .formatted(seed, kind, Arrays.deepToString(domains.toArray()), items, capacity);
  }
}
