package dev.vicinity.bench.internal.quality;

import dev.vicinity.bench.internal.contest.Attempt.Ending;
import dev.vicinity.bench.internal.contest.Entrant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/**
 * One set's results and their verdict.
 *
 * @param entries for each entrant that has results, one for each file and in the same order
 */
record Standing(Suite suite, double seconds, List<Known> files, Map<Entrant, List<Entry>> entries) {
  private static final String COLUMNS = "  %-34s %17s %17s %17s  %-18s %s";

  /** The line above the standings. */
  static final String HEADINGS =
      COLUMNS.formatted("", "Vicinity", "CP-SAT 2", "CP-SAT 8", "target", "beside the better");

  /** Returns a line of verdict, a line for each measure, and one for each kind of mishap. */
  List<String> lines() {
    List<String> lines = new ArrayList<>();
    lines.add("%s, %d files, %s s each%s".formatted(suite, files.size(), seconds, verdict()));
    criteria().map(this::line).forEach(lines::add);
    entries.forEach(
        (entrant, list) -> {
          for (Ending ending : Ending.values()) {
            long count = list.stream().filter(each -> each.attempt().ending() == ending).count();
            if (ending != Ending.FINISHED && count > 0) {
              lines.add("  %s %s on %d".formatted(entrant.label(), ending.remark, count));
            }
          }
        });
    return lines;
  }

  /** Returns each claim that is at odds with the known bounds, or with anyone's solution. */
  List<String> faults() {
    List<String> faults = new ArrayList<>();
    for (int index = 0; index < files.size(); index++) {
      Known known = files.get(index);
      for (List<Entry> list : entries.values()) {
        known = known.with(list.get(index).attempt().last());
      }
      for (Map.Entry<Entrant, List<Entry>> each : entries.entrySet()) {
        Entry entry = each.getValue().get(index);
        Optional<String> fault =
            entry.attempt().ending() == Ending.REJECTED
                ? Optional.of(Ending.REJECTED.remark)
                : known.contradiction(entry.attempt().last());
        String who = "%s on %s, %s: ".formatted(each.getKey().label(), suite, known.name());
        fault.ifPresent(why -> faults.add(who + why));
      }
    }
    return faults;
  }

  private Stream<Criterion> criteria() {
    return suite.criteria.stream().filter(each -> files.stream().anyMatch(each.measure()::covers));
  }

  private String verdict() {
    List<Criterion> judged = criteria().filter(each -> each.target().isPresent()).toList();
    if (!entries.containsKey(Entrant.VICINITY) || judged.isEmpty()) {
      return "";
    }
    String targets = judged.stream().allMatch(this::isMet) ? ": targets met" : ": target MISSED";
    if (!isContested()) {
      return targets;
    }
    return targets + ", " + comparison(judged.stream().allMatch(this::isNoWorse));
  }

  private String line(Criterion criterion) {
    Measure measure = criterion.measure();
    OptionalDouble target = criterion.target();
    boolean judged = target.isPresent() && entries.containsKey(Entrant.VICINITY);
    String met = isMet(criterion) ? " met" : " MISSED";
    return COLUMNS
        .formatted(
            measure.label,
            figure(Entrant.VICINITY, measure).map(Figure::text).orElse("-"),
            figure(Entrant.CPSAT2, measure).map(Figure::text).orElse("-"),
            figure(Entrant.CPSAT8, measure).map(Figure::text).orElse("-"),
            Entry.text(target, measure.unit) + (judged ? met : ""),
            judged && isContested() ? comparison(isNoWorse(criterion)) : "")
        .stripTrailing();
  }

  private boolean isContested() {
    return entries.size() > 1;
  }

  private boolean isMet(Criterion criterion) {
    return figure(Entrant.VICINITY, criterion.measure()).stream()
        .anyMatch(ours -> criterion.target().stream().anyMatch(ours::meets));
  }

  /** Being no worse than each rival is being no worse than the better. */
  private boolean isNoWorse(Criterion criterion) {
    Figure ours = figure(Entrant.VICINITY, criterion.measure()).orElseThrow();
    return entries.values().stream().map(criterion.measure()::of).allMatch(ours::isNoWorseThan);
  }

  private Optional<Figure> figure(Entrant entrant, Measure measure) {
    return Optional.ofNullable(entries.get(entrant)).map(measure::of);
  }

  private static String comparison(boolean noWorse) {
    return noWorse ? "no worse" : "WORSE";
  }
}
