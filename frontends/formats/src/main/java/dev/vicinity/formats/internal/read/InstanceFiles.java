package dev.vicinity.formats.internal.read;

import dev.vicinity.formats.internal.instance.Instance;
import dev.vicinity.formats.internal.instance.TaskInstance;
import dev.vicinity.formats.internal.table.ResourceColumn;
import dev.vicinity.formats.internal.table.TaskTable;
import dev.vicinity.formats.internal.table.TextColumn;
import dev.vicinity.formats.internal.text.InputException;
import dev.vicinity.formats.internal.text.TextFile;
import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;

/** Reads a file in any format. Every fault is an {@link InputException}. */
public final class InstanceFiles {
  private InstanceFiles() {}

  /**
   * Reads a file whose format shows in its name or content, with the resources that it declares.
   */
  public static Instance read(Path path) {
    return read(path, null, List.of());
  }

  /**
   * Reads a file.
   *
   * @param format null to tell it from the file
   * @param resourceNames columns that a task table must have, and that are resources even if they
   *     have no capacity
   */
  public static Instance read(
      Path path, @Nullable Format format, Collection<String> resourceNames) {
    try (TextFile file = TextFile.open(path)) {
      Instance instance = (format == null ? Format.of(file) : format).read(file, resourceNames);
      for (String name : resourceNames) {
        if (instance instanceof TaskInstance tasks && tasks.table().resource(name).isEmpty()) {
          throw new InputException(file.name(), noSuchResource(tasks.table(), name));
        }
      }
      return instance;
    } catch (IOException e) {
      Throwable cause = e.getCause() == null ? e : e.getCause();
      throw new InputException(
          path.toString(),
          cause instanceof EOFException || cause instanceof ZipException
              ? "the gzip data is damaged or cut off"
              : "cannot be read: " + cause.getMessage());
    }
  }

  private static String noSuchResource(TaskTable table, String name) {
    List<String> candidates =
        Stream.concat(
                table.resources().stream().map(ResourceColumn::name),
                table.unused().stream().map(TextColumn::name))
            .map(InputException::quote)
            .toList();
    return "no column of demands is named "
        + InputException.quote(name)
        + (candidates.isEmpty() ? "" : "; there is " + String.join(", ", candidates));
  }
}
