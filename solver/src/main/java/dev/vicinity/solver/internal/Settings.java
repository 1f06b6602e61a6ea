package dev.vicinity.solver.internal;

import dev.vicinity.engine.EngineOptions;
import dev.vicinity.solver.internal.model.RestartPolicy;
import dev.vicinity.solver.internal.model.Rules;
import dev.vicinity.solver.internal.model.Stage;
import dev.vicinity.solver.internal.search.Branching;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ForkJoinPool;
import org.jspecify.annotations.Nullable;

/**
 * How to solve.
 *
 * @param engine the engine's options
 * @param threads how many threads may work, as in the engine's options
 * @param pool the threads to share, or null for a solve that starts its own
 * @param rules how resources are filtered
 * @param plainSearch the one search to run, or none for the automatic search
 * @param stages the variables to fix first, and how
 * @param restarts when the plain search restarts
 * @param methods the improvers that the automatic search uses
 * @param seed the seed of all random choices
 * @param lanes how many searches a round holds
 */
public record Settings(
    EngineOptions engine,
    int threads,
    @Nullable ForkJoinPool pool,
    Rules rules,
    Optional<Branching> plainSearch,
    List<Stage> stages,
    RestartPolicy restarts,
    Set<Method> methods,
    long seed,
    int lanes) {
  Settings withStages(List<Stage> others) {
    return new Settings(
        engine, threads, pool, rules, plainSearch, others, restarts, methods, seed, lanes);
  }
}
