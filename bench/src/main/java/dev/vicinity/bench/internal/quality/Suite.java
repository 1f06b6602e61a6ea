package dev.vicinity.bench.internal.quality;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** A named set of files in the data folder, with its time for each file and its target. */
enum Suite {
  J30("rcpsp", "j30/", 2, 2),
  STRIPS("packing", "strip/", 5, 6),
  BINS("packing", "bin1d/", 5, 1.5),
  COLOURING("coloring", "", 5, 4);

  private final String folder;
  private final String prefix;
  final double seconds;

  /** The most that the mean gap may be, in percent. */
  final double target;

  Suite(String folder, String prefix, double seconds, double target) {
    this.folder = folder;
    this.prefix = prefix;
    this.seconds = seconds;
    this.target = target;
  }

  String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Returns the set's rows of its folder's {@code bounds.csv}. */
  List<Published> files(Path data) throws IOException {
    Path bounds = data.resolve(folder).resolve("bounds.csv");
    if (!Files.isRegularFile(bounds)) {
      throw new IOException(bounds + ": no such file; give the data folder with --data");
    }
    List<Published> files =
        Files.readAllLines(bounds).stream()
            .skip(1)
            .filter(line -> !line.isBlank() && line.startsWith(prefix))
            .map(line -> Published.parse(bounds, line))
            .toList();
    if (files.isEmpty()) {
      throw new IOException(bounds + ": no row belongs to the set " + label());
    }
    return files;
  }
}
