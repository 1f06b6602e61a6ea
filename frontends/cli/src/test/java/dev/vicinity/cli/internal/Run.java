package dev.vicinity.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** What one call of the command printed and returned. */
record Run(int status, String out, String err) {
  static final Path ROOT = Path.of(System.getProperty("vicinity.root"));

  /** Runs in this JVM. A string is split at spaces; anything else is one argument. */
  static Run of(Object... args) {
    return after(0, args);
  }

  /** Runs as if the process had started some time ago. */
  static Run after(long uptimeMillis, Object... args) {
    return run(console -> console, uptimeMillis, args);
  }

  /** Runs with a terminal or an interruption that the test adds to the console. */
  static Run in(UnaryOperator<Console> setting, Object... args) {
    return run(setting, 0, args);
  }

  private static Run run(UnaryOperator<Console> setting, long uptimeMillis, Object[] args) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    String[] words =
        Arrays.stream(args)
            .flatMap(arg -> arg instanceof String s ? Stream.of(s.split(" ")) : Stream.of("" + arg))
            .toArray(String[]::new);
    Console console = new Console(out, new PrintWriter(err), () -> uptimeMillis);
    int status = Main.run(setting.apply(console), words);
    return new Run(status, out.toString(), err.toString());
  }

  /** Prepares the command in a JVM of its own, with a heap such as {@code -Xmx64m}. */
  static ProcessBuilder jvm(String heap, Object... args) {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    // It compiles as this JVM does, but keeps the collector that users get.
    Stream<String> tiers =
        ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
            .filter(flag -> flag.startsWith("-XX:Tiered"));
    Stream<String> start =
        Stream.concat(Stream.concat(Stream.of(java), tiers), Stream.of(heap, Main.class.getName()));
    ProcessBuilder process =
        new ProcessBuilder(Stream.concat(start, Stream.of(args).map(String::valueOf)).toList());
    process.environment().put("CLASSPATH", System.getProperty("java.class.path"));
    return process;
  }

  /** Starts a process whose output goes to files in {@code folder}. */
  static Run ofProcess(ProcessBuilder builder, Path folder) {
    try {
      Path out = Files.createTempFile(folder, "out", "");
      Path err = Files.createTempFile(folder, "err", "");
      Process process = builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
      try {
        assertTrue(process.waitFor(2, TimeUnit.MINUTES), "the process did not end");
      } finally {
        process.destroyForcibly();
      }
      return new Run(process.exitValue(), Files.readString(out), Files.readString(err));
    } catch (IOException | InterruptedException e) {
      throw new AssertionError(e);
    }
  }

  static Path example(String name) {
    return ROOT.resolve("examples").resolve(name);
  }

  static Path generated(Path folder, String family, int tasks, int seed) throws IOException {
    Run run = of("generate", family, "--tasks", tasks, "--seed", seed).expect(0);
    return Files.writeString(folder.resolve(family + ".csv"), run.out);
  }

  Run expect(int expected) {
    assertEquals(expected, status, err);
    return this;
  }

  /** The scalars of the one JSON document printed, by pointer: {@code /tasks/0/start}. */
  Map<String, String> json() {
    Map<String, String> values = new LinkedHashMap<>();
    try (JsonParser parser = new JsonFactory().createParser(out)) {
      do {
        if (parser.nextToken().isScalarValue()) {
          values.put(parser.getParsingContext().pathAsPointer().toString(), parser.getText());
        }
      } while (!parser.getParsingContext().inRoot());
      assertNull(parser.nextToken());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return values;
  }

  long number(String pointer) {
    return Long.parseLong(json().get(pointer));
  }

  /** One field of every task. */
  List<String> column(String field) {
    Map<String, String> json = json();
    List<String> values = new ArrayList<>();
    while (json.containsKey("/tasks/" + values.size() + "/" + field)) {
      values.add(json.get("/tasks/" + values.size() + "/" + field));
    }
    return values;
  }

  int[] numbers(String field) {
    return column(field).stream().mapToInt(Integer::parseInt).toArray();
  }
}
