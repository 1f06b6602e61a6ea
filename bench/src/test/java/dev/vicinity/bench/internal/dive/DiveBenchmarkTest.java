package dev.vicinity.bench.internal.dive;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

class DiveBenchmarkTest {
  @Test
  void jmhMeasuresEachDecomposition() throws RunnerException {
    Options moment =
        new OptionsBuilder()
            .include(DiveBenchmark.class.getName())
            .param("n", "200")
            .forks(0)
            .warmupIterations(0)
            .measurementIterations(1)
            .measurementTime(TimeValue.milliseconds(20))
            .shouldFailOnError(true)
            .verbosity(VerboseMode.SILENT)
            .build();
    List<String> measured =
        new Runner(moment)
            .run().stream()
                .filter(result -> result.getPrimaryResult().getScore() > 0)
                .map(result -> result.getParams().getParam("decomposition"))
                .sorted()
                .toList();
    assertEquals(List.of("AUTO", "GLOBAL", "NEIGHBOURHOOD", "VALUE_GROUPS"), measured);
  }
}
