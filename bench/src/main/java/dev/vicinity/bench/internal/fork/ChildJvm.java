package dev.vicinity.bench.internal.fork;

import java.io.BufferedReader;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A way to start fresh JVMs of the JDK that is running. */
public record ChildJvm(List<String> flags, String classPath) {
  /** Returns JVMs that share this one's class path. */
  public static ChildJvm with(List<String> flags) {
    return new ChildJvm(flags, System.getProperty("java.class.path"));
  }

  /** Starts a main class, which shares this JVM's standard error. The caller must end it. */
  public Process start(String mainClass, List<String> arguments) throws IOException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(flags);
    command.addAll(List.of("-cp", classPath, mainClass));
    command.addAll(arguments);
    return new ProcessBuilder(command).redirectError(Redirect.INHERIT).start();
  }

  /**
   * Runs a main class to its end and returns the lines that it printed.
   *
   * @throws IOException if it cannot start, or exits with a status other than 0
   */
  public List<String> run(String mainClass, List<String> arguments)
      throws IOException, InterruptedException {
    Process child = start(mainClass, arguments);
    try (BufferedReader output = child.inputReader(StandardCharsets.UTF_8)) {
      List<String> lines = output.lines().toList();
      int status = child.waitFor();
      if (status != 0) {
        throw new IOException(
            "%s %s exited with status %d under %s".formatted(mainClass, arguments, status, flags));
      }
      return lines;
    } finally {
      child.destroyForcibly();
    }
  }

  /** Runs a main class to its end and returns the numbers that it gave to {@link #answer}. */
  public long[] ask(String mainClass, List<String> arguments, String keyword)
      throws IOException, InterruptedException {
    for (String line : run(mainClass, arguments)) {
      if (line.startsWith(keyword + " ")) {
        return Arrays.stream(line.split(" ")).skip(1).mapToLong(Long::parseLong).toArray();
      }
    }
    throw new IOException("%s %s gave no answer under %s".formatted(mainClass, arguments, flags));
  }

  /** Runs in the child: prints numbers after a keyword, which tells them from the JVM's logging. */
  public static void answer(String keyword, long... numbers) {
    StringBuilder line = new StringBuilder(keyword);
    Arrays.stream(numbers).forEach(number -> line.append(' ').append(number));
    System.out.println(line);
  }
}
