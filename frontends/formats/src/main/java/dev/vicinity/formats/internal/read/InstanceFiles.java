package dev.vicinity.formats.internal.read;

import dev.vicinity.formats.internal.instance.Instance;
import dev.vicinity.formats.internal.instance.ScheduleInstance;
import dev.vicinity.formats.internal.text.InputException;
import dev.vicinity.formats.internal.text.Source;
import dev.vicinity.formats.internal.text.TextFile;
import dev.vicinity.formats.internal.text.Unit;
import dev.vicinity.solver.Model;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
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

  /** Reads a file that has no dates. */
  public static Instance read(
      Path path, @Nullable Format format, Collection<String> resourceNames) {
    return read(Source.of(path), format, resourceNames, null);
  }

  /**
   * Reads a file.
   *
   * @param format null to tell it from the file
   * @param resourceNames columns that a task table must have, and that are resources even if they
   *     have no capacity
   * @param unit what a task table's durations count; null if it is not known, and dates are refused
   */
  public static Instance read(
      Source source,
      @Nullable Format format,
      Collection<String> resourceNames,
      @Nullable Unit unit) {
    try (TextFile file = TextFile.open(source)) {
      Format chosen = format == null ? Format.of(file) : format;
      boolean countable = chosen == Format.CSV && Files.isRegularFile(source.path());
      if (countable && likelyRows(file, Files.size(source.path())) > Model.MAX_TASKS) {
        refuseTooManyTasks(source, unit);
        countable = false;
      }
      Instance instance;
      try {
        instance = chosen.read(file, resourceNames, unit);
      } catch (OutOfMemoryError e) {
        if (countable) {
          refuseTooManyTasks(source, unit);
        }
        throw e;
      }
      if (instance instanceof ScheduleInstance schedule) {
        for (String name : resourceNames) {
          Optional<String> fault = schedule.lacksResource(name);
          if (fault.isPresent()) {
            throw new InputException(file.name(), fault.get());
          }
        }
      }
      return instance;
    } catch (IOException e) {
      throw TextFile.unreadable(source.name(), e);
    }
  }

  /** Filling a heap is slow, so a table that looks too long is counted first. */
  private static long likelyRows(TextFile file, long bytes) {
    return file.head().lines().count() * bytes / file.head().length();
  }

  /** A table declares no count, and advice to raise the heap is no use to one past the limit. */
  private static void refuseTooManyTasks(Source source, @Nullable Unit unit) throws IOException {
    try (TextFile file = TextFile.open(source)) {
      new CsvTasks(file, unit).countTasks();
    }
  }
}
