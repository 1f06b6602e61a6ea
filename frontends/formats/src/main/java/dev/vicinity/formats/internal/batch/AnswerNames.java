package dev.vicinity.formats.internal.batch;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Gives out the names of answer files, so that no two collide even where letter case is lost. */
final class AnswerNames {
  /** At four bytes a character, a name with its suffixes stays under the usual 255 bytes. */
  private static final int LONGEST = 56;

  private static final Pattern UNSAFE = Pattern.compile("[\\p{Cntrl}\\\\/:*?\"<>|\\uFFFD]|^\\.");

  private final Set<String> taken = new HashSet<>();
  private final Map<String, Long> namesakes;
  private final Map<String, Integer> lastCopy = new HashMap<>();

  AnswerNames(List<Place> inputs) {
    namesakes =
        inputs.stream()
            .collect(Collectors.groupingBy(input -> key(input.name()), Collectors.counting()));
  }

  void reserve(String name) {
    taken.add(key(name));
  }

  /** Takes the input's own name, or else its folder's name before that, or else a number too. */
  String take(Place input) {
    String plain = safe(input.name());
    if (namesakes.getOrDefault(key(input.name()), 0L) == 1 && taken.add(key(plain + ".json"))) {
      return plain + ".json";
    }
    String stem = safe(input.parent().map(Place::name).orElse("") + "-" + input.name());
    String name = stem + ".json";
    while (!taken.add(key(name))) {
      name = stem + "~" + (1 + lastCopy.merge(key(stem), 1, Integer::sum)) + ".json";
    }
    return name;
  }

  private static String safe(String name) {
    int excess = Math.max(0, name.codePointCount(0, name.length()) - LONGEST);
    return UNSAFE.matcher(name.substring(name.offsetByCodePoints(0, excess))).replaceAll("_");
  }

  private static String key(String name) {
    return Normalizer.normalize(name, Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
  }
}
