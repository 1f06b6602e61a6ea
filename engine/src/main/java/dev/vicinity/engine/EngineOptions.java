package dev.vicinity.engine;

import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.ForkJoinPool;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** The settings of an {@link Engine}. Immutable: each {@code with} method makes a copy. */
public final class EngineOptions {
  private static final int MOST_THREADS = 32_767;

  int threads = Runtime.getRuntime().availableProcessors();
  double alpha = 2;
  Decomposition decomposition = Decomposition.AUTO;
  long arcBudget = 1 << 24;
  int inlineThreshold = 2048;
  int shardSize = 256;
  boolean explanations;
  boolean live;
  int inboxCapacity = Integer.MAX_VALUE;
  Duration inboxPatience = Duration.ZERO;
  BooleanSupplier stop = () -> false;
  @Nullable ForkJoinPool pool;
  @Nullable WaveLog waveLog;

  private EngineOptions() {}

  /** All cores, α = 2, {@link Decomposition#AUTO}, 2²⁴ arcs and an inline threshold of 2,048. */
  public static EngineOptions defaults() {
    return new EngineOptions();
  }

  /** How many threads filter a wave, the caller included. It never changes a result. */
  public EngineOptions withThreads(int count) {
    require(count >= 1 && count <= MOST_THREADS, "threads must be 1 to " + MOST_THREADS, count);
    EngineOptions copy = copy();
    copy.threads = count;
    return copy;
  }

  /** A rule over n items filters globally when its subsets total more than α·n. May be infinite. */
  public EngineOptions withAlpha(double value) {
    require(value >= 0, "alpha must be at least 0", value);
    EngineOptions copy = copy();
    copy.alpha = value;
    return copy;
  }

  /** The decomposition that decomposable rules start with. */
  public EngineOptions withDecomposition(Decomposition value) {
    EngineOptions copy = copy();
    copy.decomposition = Objects.requireNonNull(value);
    return copy;
  }

  /**
   * How many arcs, of four bytes each, all intersection graphs may store together. A graph that
   * does not fit is answered by an interval index, with the same neighbours.
   */
  public EngineOptions withArcBudget(long arcs) {
    require(arcs >= 0, "the arc budget must be at least 0", arcs);
    EngineOptions copy = copy();
    copy.arcBudget = arcs;
    return copy;
  }

  /**
   * A wave of about this many items or fewer runs on the caller alone, with the same result. Zero
   * sends every wave to the pool, which is slow and meant for tests.
   */
  public EngineOptions withInlineThreshold(int items) {
    require(items >= 0, "the inline threshold must be at least 0", items);
    EngineOptions copy = copy();
    copy.inlineThreshold = items;
    return copy;
  }

  /**
   * The fewest changes or items that make a shard, 256 by default. A step over twice as many is cut
   * into shards, on any number of threads. Like α, it can change the counters and how far an energy
   * rule prunes, but no solution. Small values are slow and meant for tests.
   */
  public EngineOptions withShardSize(int entries) {
    require(entries >= 1, "the shard size must be at least 1", entries);
    EngineOptions copy = copy();
    copy.shardSize = entries;
    return copy;
  }

  /**
   * A signal, such as a deadline or a flag, that ends propagation as {@link Outcome#STOPPED}. It is
   * polled often and from any worker, so it must be quick and thread-safe.
   */
  public EngineOptions withStop(BooleanSupplier signal) {
    EngineOptions copy = copy();
    copy.stop = Objects.requireNonNull(signal);
    return copy;
  }

  /** A pool to use, and leave open, in place of one that the engine starts and closes. */
  public EngineOptions withPool(ForkJoinPool shared) {
    EngineOptions copy = copy();
    copy.pool = Objects.requireNonNull(shared);
    return copy;
  }

  /**
   * Whether to log each change with its cause, as {@link Engine#whyFailed} needs. It takes 32 bytes
   * for each change on the present branch, those at the root included. A live engine answers at
   * depth 0 alone.
   */
  public EngineOptions withExplanations(boolean on) {
    EngineOptions copy = copy();
    copy.explanations = on;
    return copy;
  }

  /**
   * Whether anything done at depth 0 can be taken back later, in any order, and constraints can
   * gain and lose items. The root then records what each deduction read, and no graph is stored, so
   * a model that never changes is faster without.
   */
  public EngineOptions withLive(boolean on) {
    EngineOptions copy = copy();
    copy.live = on;
    return copy;
  }

  /**
   * Bounds the {@link Inbox}. A sender that finds it full waits for room, and after its patience
   * gets a {@link java.util.concurrent.RejectedExecutionException}, with nothing sent. A lasting
   * change keeps its place until it reaches depth 0.
   */
  public EngineOptions withInboxCapacity(int messages, Duration patience) {
    require(messages >= 1, "the inbox must hold at least 1 message", messages);
    if (patience.isNegative()) {
      throw new IllegalArgumentException("a sender's patience must be at least 0, not " + patience);
    }
    EngineOptions copy = copy();
    copy.inboxCapacity = messages;
    copy.inboxPatience = patience;
    return copy;
  }

  /** Times every job and tells a log, which slows small waves down. */
  public EngineOptions withWaveLog(WaveLog log) {
    EngineOptions copy = copy();
    copy.waveLog = Objects.requireNonNull(log);
    return copy;
  }

  private static void require(boolean holds, String rule, Number given) {
    if (!holds) {
      throw new IllegalArgumentException(rule + ", not " + given);
    }
  }

  private EngineOptions copy() {
    EngineOptions copy = new EngineOptions();
    copy.threads = threads;
    copy.alpha = alpha;
    copy.decomposition = decomposition;
    copy.arcBudget = arcBudget;
    copy.inlineThreshold = inlineThreshold;
    copy.shardSize = shardSize;
    copy.explanations = explanations;
    copy.live = live;
    copy.inboxCapacity = inboxCapacity;
    copy.inboxPatience = inboxPatience;
    copy.stop = stop;
    copy.pool = pool;
    copy.waveLog = waveLog;
    return copy;
  }
}
