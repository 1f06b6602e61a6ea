package dev.vicinity.cli.internal;

import dev.vicinity.formats.internal.instance.Instance;
import dev.vicinity.formats.internal.instance.ScheduleInstance;
import dev.vicinity.formats.internal.read.CalendarFile;
import dev.vicinity.formats.internal.read.Format;
import dev.vicinity.formats.internal.read.InstanceFiles;
import dev.vicinity.formats.internal.table.Goal;
import dev.vicinity.formats.internal.text.InputException;
import dev.vicinity.formats.internal.text.Source;
import dev.vicinity.formats.internal.text.Unit;
import dev.vicinity.formats.internal.text.WholeNumbers;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** How to read a problem. */
final class InputOptions {
  @Option(
      names = "--format",
      paramLabel = "NAME",
      description =
          "csv, sm, rcp, sch, jobshop, bpp, col or strip."
              + " Default: by extension, then by content.")
  @Nullable Format format;

  @Option(
      names = "--capacity",
      paramLabel = "NAME=N",
      converter = CapacityConverter.class,
      description = "Make column NAME a resource, or override its capacity. Repeatable.")
  List<Capacity> capacities = new ArrayList<>();

  @Option(
      names = "--calendar",
      paramLabel = "FILE",
      description = "Capacity over time: a table of resource,from,to,capacity.")
  @Nullable Path calendar;

  @Option(
      names = "--unit",
      paramLabel = "UNIT",
      converter = UnitConverter.class,
      description = "days, hours, minutes or seconds: what durations count, in a table with dates.")
  @Nullable Unit unit;

  static final class UnitConverter implements ITypeConverter<Unit> {
    @Override
    public Unit convert(String text) {
      for (Unit unit : Unit.values()) {
        if (unit.label().equalsIgnoreCase(text)) {
          return unit;
        }
      }
      throw new TypeConversionException(
          "'" + text + "' is not one of days, hours, minutes, seconds");
    }
  }

  record Capacity(String resource, int amount) {}

  static final class CapacityConverter implements ITypeConverter<Capacity> {
    @Override
    public Capacity convert(String text) {
      int equals = text.lastIndexOf('=');
      if (equals < 0 || text.substring(0, equals).isBlank()) {
        throw new TypeConversionException("'" + text + "' is not NAME=N, such as crew=3");
      }
      String number = text.substring(equals + 1).strip();
      int amount = WholeNumbers.parse(number);
      if (amount < 0) {
        throw new TypeConversionException(WholeNumbers.fault(number));
      }
      return new Capacity(text.substring(0, equals), amount);
    }
  }

  /** Reads the file, sets the capacities and the calendar, and passes on the reader's notes. */
  Instance read(Path file, Goal goal, Console console) {
    Instance usual = read(Source.of(file), goal, note -> console.note(file + ": " + note));
    return calendar == null ? usual : withCalendar(usual, Source.of(calendar), console::note);
  }

  /**
   * Reads the file and sets the capacities. It refuses one that can have no calendar if one is
   * given.
   */
  Instance read(Source source, Goal goal, Consumer<String> notes) {
    String file = source.name();
    List<String> resources = new ArrayList<>();
    capacities.forEach(capacity -> resources.add(capacity.resource()));
    if (goal instanceof Goal.Peak peak) {
      resources.add(peak.resource());
    }
    Instance instance = InstanceFiles.read(source, format, resources, unit);
    if (instance instanceof ScheduleInstance tasks) {
      instance = withCapacities(tasks);
    } else if (calendar != null || unit != null) {
      throw needsTasks(file, calendar == null ? "--unit" : "--calendar", instance, "leave it out");
    } else if (!resources.isEmpty()) {
      String option = capacities.isEmpty() ? "--minimize peak:NAME" : "--capacity";
      throw needsTasks(file, option, instance, "leave it out");
    }
    instance.notes().forEach(notes);
    return instance;
  }

  /** Returns the files that are read beside the problem, which no output may replace. */
  List<Path> otherInputs() {
    return calendar == null ? List.of() : List.of(calendar);
  }

  /** Says what an answer's rows would be, from the format or the name of an unread file. */
  String likelyRows(String file) {
    if (format != null) {
      return format.rows();
    }
    // The dot lets a name that is nothing but an extension count as one.
    return Format.byExtension("." + file).map(Format::rows).orElse(ScheduleInstance.ROWS);
  }

  /** Returns the refusal of a command or an option that means nothing for what the file holds. */
  static InputException needsTasks(String file, String what, Instance instance, String remedy) {
    return new InputException(
        file, what + " is for tasks, but this file holds " + instance.rows() + "; " + remedy);
  }

  /** Adds the calendar to an instance that these options have read. */
  static Instance withCalendar(Instance usual, Source file, Consumer<String> notes) {
    Consumer<String> named = note -> notes.accept(file.name() + ": " + note);
    ScheduleInstance instance = CalendarFile.apply(file, (ScheduleInstance) usual, named);
    if (instance.calendar().isEmpty()) {
      named.accept("the calendar has no row for a resource in use, so it changes nothing");
    }
    return instance;
  }

  private ScheduleInstance withCapacities(ScheduleInstance declared) {
    ScheduleInstance instance = declared;
    for (Capacity capacity : capacities) {
      instance = instance.withCapacity(capacity.resource(), capacity.amount());
    }
    return instance;
  }
}
