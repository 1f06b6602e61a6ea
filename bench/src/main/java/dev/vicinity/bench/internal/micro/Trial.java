package dev.vicinity.bench.internal.micro;

import dev.vicinity.bench.internal.fork.JmhRun;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;

/**
 * A benchmark class with some of its parameters set. JMH runs every combination of their values.
 *
 * @param settings words such as {@code count=1,100}
 */
record Trial(Class<? extends Micro> benchmark, String settings) {
  private static final int TINY = 100;
  private static final Set<String> SIZES = Set.of("n", "count");

  /** Runs under some options for JMH. If tiny, the sizes that are set are cut down. */
  Collection<RunResult> run(ChainedOptionsBuilder options, boolean tiny) {
    for (String setting : settings.isEmpty() ? new String[0] : settings.split(" ", -1)) {
      String[] sides = setting.split("=", -1);
      Stream<String> values = Arrays.stream(sides[1].split(",", -1));
      if (tiny && SIZES.contains(sides[0])) {
        values = values.map(size -> String.valueOf(Math.min(TINY, Integer.parseInt(size))));
      }
      options.param(sides[0], values.distinct().toArray(String[]::new));
    }
    return JmhRun.of(benchmark, settings, options);
  }

  /** The parameters of a result. A switch shows only when it is on. */
  static String label(RunResult result) {
    BenchmarkParams params = result.getParams();
    List<String> names = new ArrayList<>();
    List<String> numbers = new ArrayList<>();
    for (String key : params.getParamsKeys()) {
      String value = params.getParam(key);
      if (Character.isDigit(value.charAt(0))) {
        numbers.add(key + "=" + value);
      } else if (!value.equals("false")) {
        names.add(value.equals("true") ? key : value);
      }
    }
    names.addAll(numbers);
    return String.join(" ", names);
  }
}
