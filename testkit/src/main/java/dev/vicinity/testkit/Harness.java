package dev.vicinity.testkit;

import dev.vicinity.engine.Decomposition;
import dev.vicinity.engine.Engine;
import dev.vicinity.engine.EngineOptions;
import dev.vicinity.engine.Statistics;
import it.unimi.dsi.fastutil.longs.LongList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Function;
import java.util.function.ToLongBiFunction;
import java.util.random.RandomGenerator;

/**
 * Searches seeded random {@link Instance}s under every decomposition, with α of 0, 2 and n, with
 * and without stored arcs, and with random value groups, conditions, switches and branching. It
 * checks that:
 *
 * <ul>
 *   <li>propagation loses no solution and accepts nothing else;
 *   <li>a pop restores the domains, and the engine then behaves as it did before;
 *   <li>a fresh engine on the same domains reaches the same fixpoint;
 *   <li>1, 2 and 8 threads give the same domains and counters, with shards of a few variables;
 *   <li>with explanations, no solution contradicts a reason or a learned nogood, and the reasons
 *       are the same on 1, 2 and 8 threads. Only {@link #check} does this.
 * </ul>
 *
 * <p>A fault is an {@link AssertionError} that gives the seed, the domains, the configuration and
 * the decisions. One instance from that seed replays it. Any test framework will do.
 *
 * <p>{@link #checkEdits} checks a constraint in a live engine.
 */
public final class Harness {
  private static final int[] THREADS = {2, 8};

  private final long seed;
  private final Instance instance;
  private final boolean exhaustive;
  private final List<int[]> solutions;
  private final SplittableRandom random;

  private Harness(Function<RandomGenerator, Instance> instances, long seed, boolean exhaustive) {
    this.seed = seed;
    this.exhaustive = exhaustive;
    random = new SplittableRandom(seed);
    instance = instances.apply(random);
    solutions = exhaustive ? BruteForce.solutions(instance.domains, instance.predicate) : List.of();
  }

  /**
   * Compares complete searches with brute force. A few hundred assignments an instance are plenty.
   *
   * @param firstSeed the seed of the first instance; the others count up from it
   * @return how many solutions the searches reached, to tell if the instances are all infeasible
   * @throws IllegalArgumentException if an instance has more than 2²² assignments
   */
  public static long check(
      long firstSeed, int count, Function<RandomGenerator, Instance> instances) {
    return run(firstSeed, count, instances, true);
  }

  /**
   * Like {@link #check}, for instances too large for brute force. Each search is a random dive with
   * backtracking, so a lost solution shows only as a difference between fixpoints.
   *
   * @return how many solutions the dives reached
   */
  public static long dive(
      long firstSeed, int count, Function<RandomGenerator, Instance> instances) {
    return run(firstSeed, count, instances, false);
  }

  /**
   * Edits a live engine at random under every decomposition: it adds and removes items, makes and
   * retracts changes and precedences, redeclares and releases variables, and retracts the
   * constraint and posts it again. Roots fail, stop and recover, with what-ifs in between.
   *
   * <p>The solutions must be those of the instance's meaning and of a static engine built from what
   * remains. They are sampled where there are too many to list. With {@linkplain
   * LiveInstance#withOneFixpoint one fixpoint}, the domains must be that engine's too. A fault
   * lists the edits, less those that it does not need.
   *
   * @return how many consistent fixpoints were reached, to tell if nearly every root fails
   */
  public static long checkEdits(
      long firstSeed, int count, Function<RandomGenerator, LiveInstance> instances) {
    return sum(count, (pool, i) -> new LiveCheck(instances, firstSeed + i).run(pool, THREADS));
  }

  private static long run(
      long firstSeed,
      int count,
      Function<RandomGenerator, Instance> instances,
      boolean exhaustive) {
    return sum(
        count, (pool, i) -> new Harness(instances, firstSeed + i, exhaustive).searchAll(pool));
  }

  private static long sum(int count, ToLongBiFunction<ForkJoinPool, Integer> check) {
    if (count < 1) {
      throw new IllegalArgumentException("the count of instances must be at least 1, not " + count);
    }
    ForkJoinPool pool = new ForkJoinPool(THREADS[THREADS.length - 1]);
    try {
      long total = 0;
      for (int i = 0; i < count; i++) {
        total += check.applyAsLong(pool, i);
      }
      return total;
    } finally {
      pool.shutdown();
    }
  }

  private long searchAll(ForkJoinPool pool) {
    List<Setting> settings = Setting.all(instance.domains.length, random);
    long leaves = 0;
    for (Setting setting : settings) {
      leaves += search(setting, Search.SERIAL, 1, List.of()).leaves;
    }
    // Handing every wave to the pool is slow, so a seed decides whether, and under which setting.
    if (!exhaustive || seed % 4 == 0) {
      Setting setting = settings.get(random.nextInt(settings.size()));
      EngineOptions pooled = setting.pooled(pool);
      List<Search.Step> serial = search(setting, pooled, 1, List.of()).steps;
      for (int threads : THREADS) {
        search(setting, pooled, threads, serial);
      }
    }
    if (exhaustive) {
      auditAll(settings, pool);
    }
    return leaves;
  }

  /**
   * Under one decomposition, which goes round with the seed, and under a setting that may have a
   * twist. One seed in eight takes every decomposition, and more threads.
   */
  private void auditAll(List<Setting> settings, ForkJoinPool pool) {
    Witnesses witnesses = Witnesses.of(instance, solutions);
    boolean thorough = seed % 8 == 0;
    List<Decomposition> all = List.of(Decomposition.values());
    for (Decomposition decomposition :
        thorough ? all : List.of(all.get(Math.floorMod(seed, all.size())))) {
      Setting setting =
          new Setting(
              decomposition,
              Double.POSITIVE_INFINITY,
              random.nextBoolean(),
              Setting.Twist.NONE,
              random.nextLong());
      audit(setting, Search.SERIAL, 1, witnesses, List.of());
    }
    Setting setting = settings.get(random.nextInt(settings.size()));
    EngineOptions pooled = setting.pooled(pool);
    List<LongList> serial = audit(setting, pooled, 1, witnesses, List.of());
    for (int i = 0; i < THREADS.length && thorough; i++) {
      audit(setting, pooled, THREADS[i], witnesses, serial);
    }
  }

  private List<LongList> audit(
      Setting setting,
      EngineOptions options,
      int threads,
      Witnesses witnesses,
      List<LongList> serial) {
    try (Engine engine =
        new Engine(setting.applyTo(options).withThreads(threads).withExplanations(true))) {
      Audit audit = new Audit(instance, setting, engine, witnesses);
      try {
        audit.run();
        List<LongList> claims = List.copyOf(audit.claims);
        if (threads > 1 && !claims.equals(serial)) {
          throw new AssertionError("the reasons depend on the threads");
        }
        return claims;
      } catch (AssertionError | RuntimeException fault) {
        throw report(fault, setting + ", explanations, threads " + threads, audit.decisions);
      }
    }
  }

  private AssertionError report(Throwable fault, String configuration, List<?> decisions) {
    String rest = "\nconfiguration: " + configuration + "\ndecisions: " + decisions;
    return report(fault, seed, instance.description, instance.domains, rest);
  }

  static AssertionError report(
      Throwable fault, long seed, String description, int[][] domains, String rest) {
    return new AssertionError(
        (fault instanceof AssertionError ? fault.getMessage() : fault.toString())
            + ("\nseed: " + seed)
            + (description.isEmpty() ? "" : "\ninstance: " + description)
            + ("\ndomains: " + Arrays.deepToString(domains))
            + rest,
        fault);
  }

  private Search search(
      Setting setting, EngineOptions options, int threads, List<Search.Step> serial) {
    try (Engine engine = new Engine(setting.applyTo(options).withThreads(threads))) {
      Search search = new Search(instance, setting, engine, exhaustive);
      try {
        search.run(solutions);
        if (threads > 1) {
          compare(serial, search.steps, engine.statistics());
        }
      } catch (AssertionError | RuntimeException fault) {
        throw report(fault, setting + ", threads " + threads, search.decisions());
      }
      return search;
    }
  }

  private static void compare(
      List<Search.Step> serial, List<Search.Step> parallel, Statistics statistics) {
    for (int i = 0; i < Math.min(serial.size(), parallel.size()); i++) {
      Search.expect(serial.get(i), parallel.get(i), "node " + i + " depends on the threads");
    }
    Search.expect(serial.size(), parallel.size(), "the number of nodes depends on the threads");
    Search.expect(statistics.waves(), statistics.parallelWaves(), "not every wave ran on the pool");
  }
}
