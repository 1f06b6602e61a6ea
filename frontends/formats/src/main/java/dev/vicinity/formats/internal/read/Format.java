package dev.vicinity.formats.internal.read;

import dev.vicinity.formats.internal.instance.BinInstance;
import dev.vicinity.formats.internal.instance.GraphInstance;
import dev.vicinity.formats.internal.instance.Instance;
import dev.vicinity.formats.internal.instance.ScheduleInstance;
import dev.vicinity.formats.internal.instance.StripInstance;
import dev.vicinity.formats.internal.instance.TaskInstance;
import dev.vicinity.formats.internal.text.InputException;
import dev.vicinity.formats.internal.text.TextFile;
import dev.vicinity.formats.internal.text.Unit;
import java.io.IOException;
import java.util.Arrays;
import java.util.Collection;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The input formats. Each one's extension is its name. */
public enum Format {
  /** A task table. */
  CSV,
  /** PSPLIB's single-mode projects. */
  SM,
  /** Patterson's projects. */
  RCP,
  /** ProGen/max's projects, with minimum and maximum time lags. */
  SCH,
  /** A job shop, as pairs of machine and duration or in Taillard's layout. */
  JOBSHOP,
  /** Items for bins of one capacity. */
  BPP,
  /** A DIMACS graph to colour. */
  COL,
  /** Rectangles for a strip. */
  STRIP;

  /** Returns the format that a name's extension gives, in any letter case and before any ".gz". */
  public static Optional<Format> byExtension(String file) {
    String name = file.toUpperCase(Locale.ROOT);
    for (Format format : values()) {
      if (name.endsWith("." + format.name()) || name.endsWith("." + format.name() + ".GZ")) {
        return Optional.of(format);
      }
    }
    return Optional.empty();
  }

  /** Returns the {@link Instance#rows} of a file in this format. */
  public String rows() {
    return switch (this) {
      case CSV, SM, RCP, SCH, JOBSHOP -> ScheduleInstance.ROWS;
      case BPP -> BinInstance.ROWS;
      case COL -> GraphInstance.ROWS;
      case STRIP -> StripInstance.ROWS;
    };
  }

  /** Tells a file's format by its extension, or else by how it begins. */
  static Format of(TextFile file) {
    return byExtension(file.name()).orElseGet(() -> byContent(file));
  }

  private static Format byContent(TextFile file) {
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

  Instance read(TextFile file, Collection<String> resourceNames, @Nullable Unit unit)
      throws IOException {
    return switch (this) {
      case CSV -> new CsvTasks(file, unit).read(resourceNames);
      case SM -> new TaskInstance(new Psplib(file).read());
      case RCP -> new TaskInstance(Patterson.read(file));
      case SCH -> new ProgenMax(file).read();
      case JOBSHOP ->
          TaillardShop.recognises(file) ? TaillardShop.read(file) : new JobLines(file).read();
      case BPP -> Bpp.read(file);
      case COL -> new Dimacs(file).read();
      case STRIP -> new Strip(file).read();
    };
  }

  private boolean recognises(TextFile file) {
    return switch (this) {
      case CSV -> CsvTasks.recognises(file);
      case SM -> Psplib.recognises(file);
      case RCP -> Patterson.recognises(file) && !JobLines.fitsThroughout(file);
      case SCH -> ProgenMax.recognises(file);
      case JOBSHOP -> TaillardShop.recognises(file) || JobLines.recognises(file);
      case BPP -> Bpp.recognises(file);
      case COL -> Dimacs.recognises(file);
      case STRIP -> Strip.recognises(file);
    };
  }
}
