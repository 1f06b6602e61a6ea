package dev.vicinity.formats.internal.batch;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Finds the instances among some files and folders. */
public final class Inputs {
  private static final Pattern NO_INSTANCE =
      Pattern.compile("(?i).*\\.(json|html|md)|(readme|licen[cs]e)(\\.txt)?|bounds\\.csv");

  private final Storage storage;
  private final Place output;
  private final Set<String> others;
  private final Set<String> visited = new HashSet<>();
  private final Map<String, Place> found = new LinkedHashMap<>();
  private final List<String> skipped = new ArrayList<>();

  /**
   * Prepares a search.
   *
   * @param others files such as the calendar, which are no instances even if a folder has them
   */
  public Inputs(Storage storage, Place output, List<Place> others) {
    this.storage = storage;
    this.output = output;
    this.others = others.stream().map(Place::address).collect(Collectors.toSet());
  }

  /** Adds a file, whatever its name and even if it is missing, or a folder with all below it. */
  public void add(String typed) {
    Place place = storage.locate(typed);
    if (kind(place) == Storage.Kind.FOLDER) {
      scan(place.asFolder());
    } else {
      Place file = place.asFile();
      found.putIfAbsent(file.address(), file);
    }
  }

  /** Returns each file once, in the order of their paths as shown. */
  public List<Place> files() {
    return found.values().stream().sorted(Comparator.comparing(Place::shown)).toList();
  }

  /** Says which files in the folders were left out, apart from hidden ones and a batch's own. */
  public Optional<String> note() {
    int more = skipped.size() - 1;
    return skipped.stream()
        .findFirst()
        .map(
            first ->
                "skipped "
                    + first
                    + (more > 0 ? " and " + more + " more" : "")
                    + "; name such a file by itself to solve it");
  }

  private void scan(Place folder) {
    if (!visited.add(folder.address())) {
      return;
    }
    List<String> names;
    try {
      names = storage.list(folder).stream().filter(name -> !isHidden(name)).sorted().toList();
    } catch (IOException e) {
      // It becomes an error row, as a file that cannot be read does.
      found.putIfAbsent(folder.address(), folder);
      return;
    }
    boolean own = folder.address().equals(output.address());
    for (String name : names) {
      Place entry = folder.child(name);
      Storage.Kind kind = kind(entry);
      if (storage.isReserved(name)) {
        skipped.add(entry.shown());
      } else if (kind == Storage.Kind.FOLDER) {
        scan(entry.asFolder());
      } else if (!(own && name.endsWith(".json"))) {
        consider(entry, kind);
      }
    }
  }

  /** A folder that a Hadoop job wrote keeps its marker when it is copied to a local disk. */
  private static boolean isHidden(String name) {
    return name.startsWith(".") || name.equals("_SUCCESS");
  }

  private void consider(Place file, Storage.Kind kind) {
    if (others.contains(file.address())
        || (kind == Storage.Kind.FILE && ResultsCsv.isOne(storage, file))) {
      return;
    }
    if (kind == Storage.Kind.OTHER || NO_INSTANCE.matcher(file.name()).matches()) {
      skipped.add(file.shown());
    } else {
      found.putIfAbsent(file.address(), file);
    }
  }

  /** What cannot be looked at is taken for a file, whose row then gives the cause. */
  private Storage.Kind kind(Place place) {
    try {
      return storage.status(place).kind();
    } catch (IOException e) {
      return Storage.Kind.FILE;
    }
  }
}
