package dev.vicinity.bench.internal.paper;

import dev.vicinity.bench.internal.contest.Source;
import dev.vicinity.solver.Model;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The runs of one child JVM. They share a variant, so that no other shapes the compiled code.
 *
 * @param warmUp how long the first instance is solved untimed, again and again
 * @param limit for each run
 */
record Batch(
    Question question, Variant variant, Duration warmUp, Duration limit, List<Source> sources) {
  /** Runs in the child, and prints a reading for each source. */
  public static void main(String[] args) throws IOException {
    new Batch(
            Question.valueOf(args[0]),
            Variant.valueOf(args[1]),
            Duration.parse(args[2]),
            Duration.parse(args[3]),
            Arrays.stream(args).skip(4).map(Source::parse).toList())
        .serve();
  }

  List<String> arguments() {
    List<String> arguments =
        new ArrayList<>(
            List.of(question.name(), variant.name(), warmUp.toString(), limit.toString()));
    sources.forEach(source -> arguments.add(source.argument()));
    return arguments;
  }

  private void serve() throws IOException {
    Model practice = question.model(sources.get(0));
    long end = System.nanoTime() + warmUp.toNanos();
    for (long left = warmUp.toNanos(); left > 0; left = end - System.nanoTime()) {
      question.solve(practice, variant, Duration.ofNanos(left));
    }
    for (Source source : sources) {
      Model model = question.model(source);
      // Nobody pays for the garbage of the run before.
      System.gc();
      System.out.println(question.solve(model, variant, limit).line());
      if (System.out.checkError()) {
        return; // The parent is gone.
      }
    }
  }
}
