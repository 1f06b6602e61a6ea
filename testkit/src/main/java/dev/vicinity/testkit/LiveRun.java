package dev.vicinity.testkit;

import dev.vicinity.engine.Decomposition;
import dev.vicinity.engine.Engine;
import dev.vicinity.engine.EngineOptions;
import dev.vicinity.engine.Item;
import dev.vicinity.engine.Outcome;
import dev.vicinity.engine.Posting;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A live engine and a {@link LiveModel} that take the same edits, and the checks that they agree.
 * An edit that does not apply is skipped, so that any part of a sequence can be replayed.
 */
final class LiveRun implements AutoCloseable {
  private static final int MOST_ASSIGNMENTS = 600;

  /** What a propagation left, which is the same on any number of threads. */
  record Step(Snapshot domains, long work) {}

  final Engine engine;
  final LiveModel model;
  final List<String> calls = new ArrayList<>();
  final List<Step> steps = new ArrayList<>();
  boolean failed;
  private final LiveInstance instance;
  private final Setting setting;
  private final boolean pooled;
  private final int[] ids;
  private @Nullable Posting posting;
  private volatile BooleanSupplier stop = () -> false;
  private int polls;

  /** The last consistent root, and the ids that have since been reported as changed or made. */
  private Snapshot seen;

  private final Set<Integer> reported = new HashSet<>();

  /**
   * Starts with no variables.
   *
   * @param pooled whether the run is to be compared with one on another number of threads
   */
  LiveRun(LiveInstance instance, Setting setting, EngineOptions options, boolean pooled) {
    this.instance = instance;
    this.setting = setting;
    this.pooled = pooled;
    engine =
        new Engine(setting.applyTo(options).withLive(true).withStop(() -> stop.getAsBoolean()));
    model = new LiveModel(instance);
    ids = model.ids;
    seen = Snapshot.of(engine.domains(), ids);
  }

  /** Posts the constraint, in place of the one that is posted. */
  void post(int[] items) {
    retractPosting();
    declare(Arrays.stream(model.ownVariables));
    declare(Arrays.stream(items).flatMap(item -> Arrays.stream(instance.uses[item])));
    calls.add("post the constraint on items " + Arrays.toString(items));
    Posting made = engine.post(instance.builder.build(engine, ids.clone(), items.clone()));
    setting.configure(made, instance.domains, new SplittableRandom(setting.seed()));
    posting = made;
    model.posted = true;
    for (int number = 0; number < items.length; number++) {
      model.numbers[items[number]] = number;
    }
  }

  void retractPosting() {
    if (posting != null) {
      calls.add("retract the constraint");
      posting.retract();
      posting = null;
      model.posted = false;
      Arrays.fill(model.numbers, LiveModel.NONE);
    }
  }

  void add(int item) {
    if (posting != null && model.numbers[item] == LiveModel.NONE) {
      declare(Arrays.stream(instance.uses[item]));
      calls.add("add item " + item);
      Item made = instance.items.make(engine, ids.clone(), item, model.numbers.clone());
      int number = posting.add(made);
      if (Arrays.stream(model.numbers).anyMatch(other -> other == number)) {
        throw new AssertionError("two items have the number " + number);
      }
      model.numbers[item] = number;
    }
  }

  void remove(int item) {
    if (posting != null && model.numbers[item] != LiveModel.NONE) {
      calls.add("remove item " + item + ", number " + model.numbers[item]);
      posting.remove(model.numbers[item]);
      model.numbers[item] = LiveModel.NONE;
    }
  }

  void state(Statement statement) {
    declare(statement.variables().stream().mapToInt(Integer::intValue));
    calls.add(statement.toString());
    statement.post(engine, ids);
    model.statements.add(statement);
  }

  void retract(Statement statement) {
    if (model.statements.remove(statement)) {
      calls.add("retract " + statement);
      statement.retract(engine.retract(), ids);
    }
  }

  void redeclare(int variable, int min, int max) {
    declare(IntStream.of(variable));
    calls.add("redeclare(x" + variable + ", " + min + ", " + max + ")");
    engine.redeclare(ids[variable], min, max);
    model.redeclare(variable, min, max);
  }

  void release(int variable) {
    if (ids[variable] != LiveModel.NONE && !model.isConstrained(variable)) {
      calls.add("release(x" + variable + ")");
      engine.release(ids[variable]);
      model.release(variable);
    }
  }

  void decompose(Decomposition decomposition) {
    calls.add("decompose(" + decomposition + ")");
    engine.decompose(decomposition);
  }

  /** The number of polls depends on the threads, so a pooled run counts waves instead. */
  void propagateAndStop(int after) {
    calls.add("propagate, with a stop after " + after + (pooled ? " waves" : " polls"));
    long last = engine.statistics().waves() + after;
    polls = 0;
    stop = pooled ? () -> engine.statistics().waves() >= last : () -> polls++ >= after;
    failed = engine.propagate() == Outcome.FAILED;
    stop = () -> false;
  }

  void propagate() {
    calls.add("propagate");
    Snapshot root = checkFixpoint(List.of());
    failed = root.isFailed();
    if (!failed) {
      engine.drainChanges(reported::add);
      for (int i = 0; i < ids.length; i++) {
        if (ids[i] != LiveModel.NONE && !root.agreesOn(i, seen) && !reported.contains(ids[i])) {
          throw new AssertionError("drainChanges left out x" + i + ": " + seen + " became " + root);
        }
      }
      reported.clear();
      seen = root;
    }
  }

  /** Makes each statement on a level of its own, and then pops them all. */
  void tryOut(List<Statement> statements) {
    List<Statement> made = new ArrayList<>();
    List<Snapshot> levels = new ArrayList<>();
    for (Statement statement : statements) {
      if (statement.variables().stream().allMatch(variable -> ids[variable] != LiveModel.NONE)) {
        calls.add("push, " + statement + ", propagate");
        engine.push();
        levels.add(Snapshot.ofFixpoint(engine, ids));
        statement.post(engine, ids);
        made.add(statement);
        checkFixpoint(made);
      }
    }
    for (int level = levels.size() - 1; level >= 0; level--) {
      calls.add("pop");
      engine.pop();
      Search.expect(
          levels.get(level), Snapshot.ofFixpoint(engine, ids), "pop did not restore the domains");
    }
  }

  /** Compares all solutions if there are few assignments, and else a sample from each engine. */
  void search(long seed) {
    calls.add("search");
    SplittableRandom random = new SplittableRandom(seed);
    Leaves live = new Leaves(engine, ids, random);
    Optional<List<int[]>> all = model.solutions(MOST_ASSIGNMENTS);
    List<int[]> found = all.isPresent() ? live.all() : live.some();
    try (Engine engineAfresh = LiveModel.freshEngine()) {
      Leaves fresh = new Leaves(engineAfresh, model.addTo(engineAfresh), random);
      for (int[] tuple : found) {
        require(model.accepts(tuple), "propagation accepted the non-solution ", tuple);
        require(fresh.accepts(tuple), "only the live engine accepts ", tuple);
      }
      Set<int[]> reached = new TreeSet<>(Arrays::compare);
      reached.addAll(found);
      for (int[] tuple : all.orElseGet(fresh::some)) {
        boolean kept = all.isPresent() ? reached.contains(tuple) : live.accepts(tuple);
        require(kept, "propagation lost the solution ", tuple);
      }
    }
  }

  @Override
  public void close() {
    engine.close();
  }

  private void declare(IntStream variables) {
    for (int variable : variables.toArray()) {
      if (ids[variable] == LiveModel.NONE) {
        ids[variable] = engine.newVariableOf(instance.domains[variable]);
        reported.add(ids[variable]);
        calls.add("new variable x" + variable + ", id " + ids[variable]);
      }
    }
  }

  private Snapshot checkFixpoint(List<Statement> assumed) {
    if (engine.propagate() == Outcome.STOPPED) {
      throw new AssertionError("propagation stays stopped without a signal");
    }
    Snapshot found = Snapshot.ofFixpoint(engine, ids);
    steps.add(new Step(found, engine.statistics().work()));
    if (instance.oneFixpoint && !setting.skips()) {
      try (Engine fresh = LiveModel.freshEngine()) {
        int[] variables = model.addTo(fresh);
        assumed.forEach(statement -> statement.post(fresh, variables));
        Search.expect(
            Snapshot.ofFixpoint(fresh, variables),
            found,
            "the domains differ from a fresh engine's");
      }
    }
    return found;
  }

  private static void require(boolean holds, String fault, int[] tuple) {
    if (!holds) {
      throw new AssertionError(fault + Arrays.toString(tuple));
    }
  }
}
