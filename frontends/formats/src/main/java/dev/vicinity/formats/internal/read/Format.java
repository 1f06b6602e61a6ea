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
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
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

  /** Tells a file's format by its extension, or else by its content. */
  static Format of(TextFile file) throws IOException {
    Optional<Format> named = byExtension(file.name());
    // A table's header settles the matter, though a shop's reader would skip it as a title.
    if (CSV.recognises(file)) {
      return named.orElse(CSV);
    }
    if (FlexibleShop.hasExtension(file) || FlexibleShop.fitsThroughout(file)) {
      boolean doubtful = !FlexibleShop.hasExtension(file) && JobLines.fitsThroughout(file);
      throw new InputException(
          file.name(),
          doubtful
              ? FlexibleShop.DOUBT
                  + "; give --format jobshop if it is plain, since a flexible one cannot be solved"
              : FlexibleShop.REFUSAL);
    }
    return named.isPresent() ? named.get() : byContent(file);
  }

  /** Where several formats begin as the file does, their readers decide if they can. */
  private static Format byContent(TextFile file) throws IOException {
    List<Format> likely = Stream.of(values()).filter(format -> format.recognises(file)).toList();
    if (likely.isEmpty()) {
      throw new InputException(
          file.name(),
          "cannot tell the format from the name or the content; give --format with one of "
              + Arrays.toString(values()).toLowerCase(Locale.ROOT));
    }
    List<Format> fitting = new ArrayList<>();
    for (Format format : likely) {
      if (likely.size() > 1 && file.isAllHead() && format.reads(file.copyOfHead())) {
        fitting.add(format);
      }
    }
    if (fitting.size() > 1) {
      throw new InputException(
          file.name(),
          "the content fits more than one format; give --format with one of "
              + fitting.toString().toLowerCase(Locale.ROOT));
    }
    return fitting.isEmpty() ? likely.get(0) : fitting.get(0);
  }

  private boolean reads(TextFile file) throws IOException {
    try (file) {
      read(file, List.of(), null);
      return true;
    } catch (InputException e) {
      return false;
    }
  }

  Instance read(TextFile file, Collection<String> resourceNames, @Nullable Unit unit)
      throws IOException {
    return switch (this) {
      case CSV -> new CsvTasks(file, unit).read(resourceNames);
      case SM -> new TaskInstance(new Psplib(file).read());
      case RCP -> new TaskInstance(Patterson.read(file));
      case SCH -> new ProgenMax(file).read();
      case JOBSHOP -> readShop(file);
      case BPP -> Bpp.read(file);
      case COL -> new Dimacs(file).read();
      case STRIP -> new Strip(file).read();
    };
  }

  /** A file that fits both kinds of shop gets here only if the user has named the format. */
  private static Instance readShop(TextFile file) throws IOException {
    if (TaillardShop.recognises(file)) {
      return TaillardShop.read(file);
    }
    boolean flexible = FlexibleShop.fitsThroughout(file);
    if (flexible && !JobLines.fitsThroughout(file)) {
      throw new InputException(file.name(), FlexibleShop.REFUSAL);
    }
    return new JobLines(file)
        .read(flexible ? List.of(FlexibleShop.DOUBT + "; it is read as plain") : List.of());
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
