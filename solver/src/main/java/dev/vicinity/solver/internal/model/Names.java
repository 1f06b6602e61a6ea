package dev.vicinity.solver.internal.model;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.function.IntFunction;
import java.util.stream.Collectors;

/** Lists names in a sentence, which stays short however many there are. */
public final class Names {
  private static final int SHOWN = 8;

  private Names() {}

  /** As in "rye, spelt and wheat". */
  public static String all(IntList things, IntFunction<String> name) {
    int last = things.size() - 1;
    if (last < 1) {
      return joined(things, name, "");
    }
    return last < SHOWN
        ? joined(things.subList(0, last), name, ", ") + " and " + name.apply(things.getInt(last))
        : joined(things, name, ", ") + " and " + (things.size() - SHOWN) + " more";
  }

  /** As in "mix -> prove -> bake". */
  public static String chain(IntList things, IntFunction<String> name) {
    int hidden = things.size() - SHOWN;
    return joined(things, name, " -> ") + (hidden > 0 ? " -> (" + hidden + " more)" : "");
  }

  private static String joined(IntList things, IntFunction<String> name, String separator) {
    return things.intStream().limit(SHOWN).mapToObj(name).collect(Collectors.joining(separator));
  }
}
