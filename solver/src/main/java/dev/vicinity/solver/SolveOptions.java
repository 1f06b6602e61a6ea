package dev.vicinity.solver;

import dev.vicinity.engine.Decomposition;
import dev.vicinity.engine.EngineOptions;
import dev.vicinity.solver.internal.Method;
import dev.vicinity.solver.internal.portfolio.Width;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ForkJoinPool;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Immutable settings for a solve. Start from {@link #defaults()}; each {@code with} method returns
 * a changed copy, and refuses a bad value with {@link IllegalArgumentException}.
 */
public final class SolveOptions {
  private static final SolveOptions DEFAULTS = new SolveOptions(new Fields());
  private static final Duration FOREVER = Duration.ofNanos(Long.MAX_VALUE);

  /** Written only before the options are constructed; the final field publishes it safely. */
  static final class Fields {
    long timeLimitNanos = Long.MAX_VALUE;
    long workLimit = Long.MAX_VALUE;
    EngineOptions engine = EngineOptions.defaults();
    int threads = Runtime.getRuntime().availableProcessors();
    long seed;
    int lanes = Width.USUAL;
    Search search = Search.AUTO;
    List<Phase> phases = List.of();
    Restarts restarts = Restarts.none();
    Filtering filtering = Filtering.AUTO;
    Wake wake = Wake.ALWAYS;
    boolean stateless;
    BooleanSupplier cancelled = () -> false;
    Set<Method> methods = Set.of(Method.values());
    @Nullable ForkJoinPool pool;
    @Nullable Draft start;
    @Nullable Listener listener;
  }

  final Fields fields;

  private SolveOptions(Fields fields) {
    this.fields = fields;
  }

  /** No limits, all cores, seed 0, 8 lanes, alpha 2, and automatic choices. */
  public static SolveOptions defaults() {
    return DEFAULTS;
  }

  /** Stops this long after the call, with the best answer so far. */
  public SolveOptions withTimeLimit(Duration limit) {
    require(!limit.isNegative(), "the time limit cannot be negative");
    long nanos = limit.compareTo(FOREVER) < 0 ? limit.toNanos() : Long.MAX_VALUE;
    return with(copy -> copy.timeLimitNanos = nanos);
  }

  /** Stops after this much deterministic work. A run's {@link Statistics#work()} replays it. */
  public SolveOptions withWorkLimit(long work) {
    require(work >= 0, "the work limit cannot be negative");
    return with(copy -> copy.workLimit = work);
  }

  /** Uses up to this many threads. Threads change the speed, never the answer. */
  public SolveOptions withThreads(int threads) {
    return with(
        copy -> {
          copy.engine = fields.engine.withThreads(threads);
          copy.threads = threads;
        });
  }

  /** Seeds the random choices of {@link Search#AUTO} and {@link ValueChoice#RANDOM}. */
  public SolveOptions withSeed(long seed) {
    return with(copy -> copy.seed = seed);
  }

  /**
   * Makes a round of {@link Search#AUTO} hold about so many searches, from 1 to 1,024. Give as many
   * as a large machine has cores, or twice that. Like the seed, they change the answer.
   */
  public SolveOptions withLanes(int lanes) {
    require(
        lanes >= 1 && lanes <= Width.MOST,
        "the lanes must be 1 to " + Width.MOST + ", not " + lanes);
    return with(copy -> copy.lanes = lanes);
  }

  /** Chooses the search. */
  public SolveOptions withSearch(Search search) {
    return with(copy -> copy.search = Objects.requireNonNull(search, "search"));
  }

  /**
   * Says which variables to fix first, and how. A plain search follows the phases exactly, and
   * {@link Search#AUTO} beside its other methods.
   */
  public SolveOptions withPhases(List<Phase> phases) {
    return with(copy -> copy.phases = List.copyOf(phases));
  }

  /**
   * Restarts a plain search. The variables that it relaxes are a last phase, in {@link Search#AUTO}
   * too, which otherwise restarts by its own rules. {@link Solver#enumerate} ignores all this.
   */
  public SolveOptions withRestarts(Restarts restarts) {
    return with(copy -> copy.restarts = Objects.requireNonNull(restarts, "restarts"));
  }

  /** Chooses the subsets on which constraints are filtered. */
  public SolveOptions withDecomposition(Decomposition decomposition) {
    return with(copy -> copy.engine = fields.engine.withDecomposition(decomposition));
  }

  /** Filters a constraint globally once a wave's subsets total more than alpha times its size. */
  public SolveOptions withAlpha(double alpha) {
    return with(copy -> copy.engine = fields.engine.withAlpha(alpha));
  }

  /** Chooses which changes a search filters its resources for. Propagation alone skips none. */
  public SolveOptions withCondition(Wake wake) {
    return with(copy -> copy.wake = Objects.requireNonNull(wake, "wake"));
  }

  /** Keeps a wave of about this many items or fewer on one thread, with the same result. */
  public SolveOptions withInlineThreshold(int items) {
    return with(copy -> copy.engine = fields.engine.withInlineThreshold(items));
  }

  /** Chooses the rules that filter each resource. */
  public SolveOptions withFiltering(Filtering filtering) {
    return with(copy -> copy.filtering = Objects.requireNonNull(filtering, "filtering"));
  }

  /**
   * Stops, with the best answer so far, once {@code cancelled} is true. It is polled often and from
   * any thread: pass something like {@code AtomicBoolean::get}, and set the flag from elsewhere.
   */
  public SolveOptions withCancellation(BooleanSupplier cancelled) {
    return with(copy -> copy.cancelled = Objects.requireNonNull(cancelled, "cancelled"));
  }

  /**
   * Starts from a copy of an earlier answer to the same model. A valid one is the first solution,
   * whatever the limits. Another is repaired if it can be, and {@link Result#note()} says so.
   */
  public SolveOptions withStartFrom(Draft draft) {
    return with(copy -> copy.start = draft.copy());
  }

  /** Tells a listener of each new solution and bound. */
  public SolveOptions withListener(Listener listener) {
    return with(copy -> copy.listener = Objects.requireNonNull(listener, "listener"));
  }

  /** Filters resources by the paper's stateless sweep, for tests and benchmarks. */
  SolveOptions stateless() {
    return with(copy -> copy.stateless = true);
  }

  /** Keeps {@link Search#AUTO} to some improvers, for tests and benchmarks. */
  SolveOptions withMethods(Set<Method> methods) {
    return with(copy -> copy.methods = Set.copyOf(methods));
  }

  /**
   * Draws its threads from a pool, which it leaves open, and starts none. The caller works too, so
   * a busy pool never blocks a solve. {@link Solver#solveAll} has a pool of its own.
   */
  public SolveOptions withPool(ForkJoinPool pool) {
    return with(
        copy -> {
          copy.engine = fields.engine.withPool(pool);
          copy.pool = pool;
        });
  }

  private SolveOptions with(Consumer<Fields> change) {
    Fields copy = new Fields();
    copy.timeLimitNanos = fields.timeLimitNanos;
    copy.workLimit = fields.workLimit;
    copy.engine = fields.engine;
    copy.threads = fields.threads;
    copy.pool = fields.pool;
    copy.seed = fields.seed;
    copy.lanes = fields.lanes;
    copy.search = fields.search;
    copy.phases = fields.phases;
    copy.restarts = fields.restarts;
    copy.filtering = fields.filtering;
    copy.cancelled = fields.cancelled;
    copy.wake = fields.wake;
    copy.stateless = fields.stateless;
    copy.methods = fields.methods;
    copy.start = fields.start;
    copy.listener = fields.listener;
    change.accept(copy);
    return new SolveOptions(copy);
  }

  private static void require(boolean holds, String message) {
    if (!holds) {
      throw new IllegalArgumentException(message);
    }
  }
}
