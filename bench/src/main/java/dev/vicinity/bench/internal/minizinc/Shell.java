package dev.vicinity.bench.internal.minizinc;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Runs programs to their end, with their output in files of a work folder. */
record Shell(Path work) {
  /**
   * Returns what the command printed. Each word is a string, a path or a list of them.
   *
   * @throws IOException if it fails, or is still running after the given time
   */
  String run(double seconds, String input, Object... words)
      throws IOException, InterruptedException {
    List<String> command =
        Arrays.stream(words)
            .flatMap(word -> word instanceof List<?> list ? list.stream() : Stream.of(word))
            .map(String::valueOf)
            .toList();
    Path out = work.resolve("stdout");
    Path err = work.resolve("stderr");
    Process process =
        new ProcessBuilder(command)
            .redirectInput(Files.writeString(work.resolve("stdin"), input).toFile())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile())
            .start();
    try {
      if (!process.waitFor((long) Math.ceil(seconds), TimeUnit.SECONDS)) {
        throw new IOException(String.join(" ", command) + " did not end");
      }
    } finally {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
    }
    if (process.exitValue() != 0) {
      String cause =
          Files.readAllLines(err).stream()
              .filter(line -> !line.isBlank() && !line.startsWith("Warning"))
              .limit(5)
              .collect(Collectors.joining("\n"));
      throw new IOException(
          "%s exited with status %d: %s"
              .formatted(String.join(" ", command), process.exitValue(), cause));
    }
    return Files.readString(out);
  }
}
