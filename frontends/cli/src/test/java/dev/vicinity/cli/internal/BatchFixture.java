package dev.vicinity.cli.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;

/** A folder of inputs, a folder of answers, and ways to look at them. */
abstract class BatchFixture {
  @TempDir Path root;

  Path in() {
    return root.resolve("in");
  }

  Path out() {
    return root.resolve("out");
  }

  /** Writes a table whose optimum is its one task's duration. */
  Path table(String name, int duration) throws IOException {
    return write(name, "id,duration\na," + duration + "\n");
  }

  Path write(String name, String text) throws IOException {
    Files.createDirectories(in().resolve(name).getParent());
    return Files.writeString(in().resolve(name), text);
  }

  Run batch(Object... more) {
    return Run.of(arguments(more));
  }

  /** The rows of results.csv as far as the bound, with paths from the folder of inputs. */
  List<String> rows() throws IOException {
    return lines().stream()
        .skip(1)
        .map(line -> String.join(",", List.of(line.split(",", -1)).subList(0, 4)))
        .toList();
  }

  List<String> lines() throws IOException {
    return Files.readString(out().resolve("results.csv")).replace(in() + "/", "").lines().toList();
  }

  Map<String, String> answer(String name) throws IOException {
    return new Run(0, Files.readString(out().resolve(name)), "").json();
  }

  /** Each answer file's identity and content, which writing it again would change. */
  Map<String, String> snapshot() throws IOException {
    Map<String, String> files = new TreeMap<>();
    for (String name : out().toFile().list((folder, name) -> name.endsWith(".json"))) {
      Path file = out().resolve(name);
      Object key = Files.readAttributes(file, BasicFileAttributes.class).fileKey();
      files.put(name, key + " " + Files.getLastModifiedTime(file) + " " + Files.readString(file));
    }
    return files;
  }

  /** Runs the batch, and returns the answer files that it wrote. */
  List<String> rewritten(Object... more) throws IOException {
    Map<String, String> before = snapshot();
    batch(more);
    return snapshot().entrySet().stream()
        .filter(file -> !file.getValue().equals(before.get(file.getKey())))
        .map(Map.Entry::getKey)
        .toList();
  }

  ProcessBuilder process(String heap, String... more) {
    return Run.jvm(heap, arguments(more));
  }

  private Object[] arguments(Object[] more) {
    return Stream.concat(Stream.of("batch", in(), "--output", out()), Stream.of(more)).toArray();
  }

  void factories(int count, int tasks) throws IOException {
    for (int seed = 0; seed < count; seed++) {
      write(
          "p" + seed + ".csv",
          Run.of("generate industrial --tasks", tasks, "--seed", seed).expect(0).out());
    }
  }
}
