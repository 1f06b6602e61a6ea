package dev.vicinity.bench.internal.quality;

import dev.vicinity.bench.internal.contest.Source;
import dev.vicinity.formats.internal.generate.Family;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;

/** The instances of a set. */
sealed interface Roster {
  /** Returns the first few, or all if there are no more. */
  List<Known> files(Path data, int most) throws IOException;

  /** The rows of a folder's {@code bounds.csv} that match a regular expression. */
  record Listed(String folder, String pattern) implements Roster {
    @Override
    public List<Known> files(Path data, int most) throws IOException {
      Path bounds = data.resolve(folder).resolve("bounds.csv");
      if (!Files.isRegularFile(bounds)) {
        throw new IOException(bounds + ": no such file; give the data folder with --data");
      }
      List<Known> files =
          Files.readAllLines(bounds).stream()
              .skip(1)
              .filter(line -> !line.isBlank() && line.matches(pattern + ".*"))
              .limit(most)
              .map(line -> Known.parse(bounds, line))
              .toList();
      if (files.isEmpty()) {
        throw new IOException(bounds + ": no row begins with " + pattern);
      }
      return files;
    }
  }

  /** A generated family, with seeds from 1. */
  record Seeded(Family family, int tasks, int seeds) implements Roster {
    @Override
    public List<Known> files(Path data, int most) {
      return IntStream.rangeClosed(1, Math.min(seeds, most))
          .mapToObj(seed -> Known.of(new Source.Generated(family, tasks, seed)))
          .toList();
    }
  }
}
