package dev.vicinity.testkit;

import dev.vicinity.engine.Domains;
import dev.vicinity.engine.Engine;
import dev.vicinity.engine.Outcome;
import java.util.Arrays;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The domains of an instance's variables at one moment, each as the ends of its unbroken runs. */
final class Snapshot {
  static final Snapshot FAILED = new Snapshot(new int[][] {{0}});

  private final int[][] runs;

  private Snapshot(int[][] runs) {
    this.runs = runs;
  }

  /** Reads the first variables of an engine. */
  static Snapshot of(Domains domains, int count) {
    return of(domains, IntStream.range(0, count).toArray());
  }

  /** Reads some variables. A negative id stands for a released one, which has no values. */
  static Snapshot of(Domains domains, int[] variables) {
    int[][] runs = new int[variables.length][];
    for (int i = 0; i < runs.length; i++) {
      int variable = variables[i];
      int[] ends = new int[2];
      int size = 0;
      for (long low = variable < 0 ? Long.MAX_VALUE : domains.min(variable);
          low != Long.MAX_VALUE;
          low = domains.next(variable, ends[size - 1])) {
        ends = size < ends.length ? ends : Arrays.copyOf(ends, 2 * size);
        ends[size++] = (int) low;
        ends[size++] = domains.runEnd(variable, low);
      }
      runs[i] = size == ends.length ? ends : Arrays.copyOf(ends, size);
    }
    return new Snapshot(runs);
  }

  /** Propagates, and reads the result. */
  static Snapshot ofFixpoint(Engine engine, int count) {
    return ofFixpoint(engine, IntStream.range(0, count).toArray());
  }

  static Snapshot ofFixpoint(Engine engine, int[] variables) {
    return engine.propagate() == Outcome.FAILED ? FAILED : of(engine.domains(), variables);
  }

  boolean agreesOn(int position, Snapshot other) {
    return Arrays.equals(runs[position], other.runs[position]);
  }

  boolean isFailed() {
    return equals(FAILED);
  }

  /** Gives these domains to an engine with no variables, and returns their ids. */
  int[] addTo(Engine engine) {
    int[] variables = new int[runs.length];
    for (int i = 0; i < runs.length; i++) {
      int[] ends = runs[i];
      variables[i] = engine.newVariable(ends[0], ends[ends.length - 1]);
      for (int end = 1; end + 1 < ends.length; end += 2) {
        engine.removeRange(variables[i], ends[end] + 1L, ends[end + 1] - 1L);
      }
    }
    return variables;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Snapshot snapshot && Arrays.deepEquals(runs, snapshot.runs);
  }

  @Override
  public int hashCode() {
    return Arrays.deepHashCode(runs);
  }

  @Override
  public String toString() {
    if (isFailed()) {
      return "failure";
    }
    StringJoiner all = new StringJoiner(" ");
    for (int i = 0; i < runs.length; i++) {
      StringJoiner domain = new StringJoiner(",", "x" + i + "={", "}");
      for (int end = 0; end < runs[i].length; end += 2) {
        domain.add(
            runs[i][end] + (runs[i][end] == runs[i][end + 1] ? "" : ".." + runs[i][end + 1]));
      }
      all.add(domain.toString());
    }
    return all.toString();
  }
}
