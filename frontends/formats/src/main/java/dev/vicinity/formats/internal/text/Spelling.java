package dev.vicinity.formats.internal.text;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Finds the name that a misspelt one most likely stands for. */
public final class Spelling {
  private static final int LONGEST = 100;
  private static final int MOST_EDITS = 3;

  private Spelling() {}

  /** Returns a question to end a message with, or nothing if no name is near. */
  public static String suggestion(String typed, List<String> names) {
    return nearest(typed, names)
        .map(name -> "; did you mean " + InputException.quote(name) + "?" + unseen(typed, name))
        .orElse("");
  }

  /** An accent may be part of its letter or follow it, and a space may be a no-break one. */
  private static String unseen(String typed, String name) {
    boolean alike =
        Normalizer.normalize(typed, Normalizer.Form.NFKC)
            .equals(Normalizer.normalize(name, Normalizer.Form.NFKC));
    return alike && !typed.equals(name) ? " They differ in how an accent or a space is stored" : "";
  }

  private static Optional<String> nearest(String typed, List<String> names) {
    if (typed.length() > LONGEST) {
      return Optional.empty();
    }
    String wanted = typed.toLowerCase(Locale.ROOT);
    int fewest = Math.min(MOST_EDITS, wanted.length() / 2) + 1;
    Optional<String> nearest = Optional.empty();
    for (String name : names) {
      if (Math.abs(name.length() - wanted.length()) < fewest) {
        int edits = edits(wanted, name.toLowerCase(Locale.ROOT));
        if (edits < fewest) {
          fewest = edits;
          nearest = Optional.of(name);
        }
      }
    }
    return nearest;
  }

  /** Levenshtein's distance, a row at a time. */
  private static int edits(String one, String other) {
    int[] row = new int[other.length() + 1];
    for (int j = 0; j < row.length; j++) {
      row[j] = j;
    }
    for (int i = 0; i < one.length(); i++) {
      int diagonal = row[0]++;
      for (int j = 1; j < row.length; j++) {
        int replaced = diagonal + (one.charAt(i) == other.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(replaced, Math.min(row[j], row[j - 1]) + 1);
      }
    }
    return row[other.length()];
  }
}
