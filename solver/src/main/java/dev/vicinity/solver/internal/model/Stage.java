package dev.vicinity.solver.internal.model;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.BitSet;
import java.util.List;

/** Some of a problem's variables, and how to branch on them. */
public record Stage(IntList variables, Pick pick, Cut cut) {
  /** The variables of some stages, in order and each once. */
  public static IntList variablesOf(List<Stage> stages) {
    IntList all = new IntArrayList();
    BitSet seen = new BitSet();
    for (Stage stage : stages) {
      for (int i = 0; i < stage.variables.size(); i++) {
        int variable = stage.variables.getInt(i);
        if (!seen.get(variable)) {
          seen.set(variable);
          all.add(variable);
        }
      }
    }
    return all;
  }
}
