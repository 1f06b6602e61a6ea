package dev.vicinity.cli.internal.tune;

import dev.vicinity.solver.SolveOptions;
import java.util.List;
import java.util.stream.Stream;

/** The defaults with some changes, each to another option. */
public record Setting(List<Change> changes) {
  static final Setting DEFAULTS = new Setting(List.of());

  /** Makes the changes. */
  public SolveOptions applyTo(SolveOptions options) {
    SolveOptions changed = options;
    for (Change change : changes) {
      changed = change.effect().apply(changed);
    }
    return changed;
  }

  /** Whether one of the changes is to this option. */
  public boolean sets(String option) {
    return changes.stream().anyMatch(change -> change.option().equals(option));
  }

  Setting plus(Setting other) {
    return new Setting(Stream.concat(changes.stream(), other.changes.stream()).toList());
  }

  /** The arguments that ask for it. */
  List<String> words() {
    return changes.stream().flatMap(change -> Stream.of(change.option(), change.value())).toList();
  }

  String label() {
    return changes.isEmpty() ? "defaults" : String.join(" ", words());
  }
}
