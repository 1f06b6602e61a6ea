package dev.vicinity.bench.internal.micro;

import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;

/**
 * Reads JMH's gc profiler, which counts the bytes of all threads, JMH's own among them. Those come
 * once an iteration, and would pass for a few bytes a call where calls are slow.
 *
 * @param harnessBytes the most that an iteration of an empty benchmark allocated
 */
record Allocation(double harnessBytes) {
  private static final String BYTES_A_CALL = "gc.alloc.rate.norm";

  static Allocation calibrate(ChainedOptionsBuilder profiled) {
    RunResult control =
        new Trial(ControlBenchmark.class, "").run(profiled, false).iterator().next();
    return new Allocation(iterations(control).mapToDouble(Allocation::bytes).max().orElseThrow());
  }

  /** The least of the iterations, since a buffer that grows once is not the steady state. */
  double bytesACall(RunResult result) {
    return iterations(result)
        .mapToDouble(each -> Math.max(0, bytes(each) - harnessBytes) / calls(each))
        .min()
        .orElseThrow();
  }

  String row(RunResult result) {
    double bytes = bytesACall(result);
    return String.format(
        Locale.ROOT,
        "%12.3f bytes, target 0: %-6s (profiler %.3f, %d calls)",
        bytes,
        bytes == 0 ? "met" : "MISSED",
        Objects.requireNonNull(result.getSecondaryResults().get(BYTES_A_CALL)).getScore(),
        iterations(result).mapToLong(Allocation::calls).sum());
  }

  private static Stream<IterationResult> iterations(RunResult result) {
    return result.getAggregatedResult().getIterationResults().stream();
  }

  private static long calls(IterationResult iteration) {
    return iteration.getMetadata().getAllOps();
  }

  private static double bytes(IterationResult iteration) {
    double each =
        Objects.requireNonNull(
                iteration.getSecondaryResults().get(BYTES_A_CALL),
                "this JVM does not count allocation")
            .getScore();
    return Math.rint(each * calls(iteration));
  }
}
