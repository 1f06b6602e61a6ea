package dev.vicinity.formats.internal.read;

import dev.vicinity.formats.internal.table.TaskTable;
import dev.vicinity.formats.internal.text.InputException;
import dev.vicinity.formats.internal.text.TextFile;
import java.io.IOException;
import java.util.Arrays;
import java.util.Collection;
import java.util.Locale;

/** The input formats. Each one's extension is its name. */
public enum Format {
  /** A task table. */
  CSV,
  /** PSPLIB's single-mode projects. */
  SM,
  /** Patterson's projects. */
  RCP;

  /** Tells a file's format by its extension, or else by how it begins. */
  static Format of(TextFile file) {
    String name = file.name().toUpperCase(Locale.ROOT);
    for (Format format : values()) {
      if (name.endsWith("." + format.name()) || name.endsWith("." + format.name() + ".GZ")) {
        return format;
      }
    }
    for (Format format : values()) {
      if (format.recognises(file)) {
        return format;
      }
    }
    throw new InputException(
        file.name(),
        "cannot tell the format from the name or the content; give --format with one of "
            + Arrays.toString(values()).toLowerCase(Locale.ROOT));
  }

  TaskTable read(TextFile file, Collection<String> resourceNames) throws IOException {
    return switch (this) {
      case CSV -> new CsvTasks(file).read(resourceNames);
      case SM -> new Psplib(file).read();
      case RCP -> Patterson.read(file);
    };
  }

  private boolean recognises(TextFile file) {
    return switch (this) {
      case CSV -> CsvTasks.recognises(file);
      case SM -> Psplib.recognises(file);
      case RCP -> Patterson.recognises(file);
    };
  }
}
