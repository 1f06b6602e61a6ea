package dev.vicinity.solver.internal.model;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.List;

/** Some of a problem's variables, and how to branch on them. */
public record Stage(IntList variables, Pick pick, Cut cut) {
  /** The variables of some stages, in order and each once. */
  public static IntList variablesOf(List<Stage> stages) {
    IntLinkedOpenHashSet all = new IntLinkedOpenHashSet();
    stages.forEach(stage -> all.addAll(stage.variables));
    return new IntArrayList(all);
  }
}
