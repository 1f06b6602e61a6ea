package dev.vicinity.formats.internal.batch;

import java.io.File;
import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * A file or folder in some {@link Storage}.
 *
 * @param shown the path as the user would write it
 * @param address its scheme, any authority and its absolute path, unescaped: {@code file:/a/b c}
 */
public record Place(String shown, String address) implements Serializable {
  private static final String LOCAL = "file:";

  /** Returns the place of a path on this machine. */
  public static Place of(String shown, Path path) {
    String absolute = path.toAbsolutePath().toString().replace(File.separatorChar, '/');
    return new Place(shown, LOCAL + (absolute.startsWith("/") ? "" : "/") + absolute);
  }

  /** Returns the last part of the address. */
  public String name() {
    return address.substring(address.lastIndexOf('/') + 1);
  }

  /** Returns an entry of this folder. */
  public Place child(String name) {
    return new Place(join(shown, name), join(address, name));
  }

  /** Returns the path of a place on this machine, and nothing for another. */
  public Optional<Path> local() {
    return address.startsWith(LOCAL)
        ? Optional.of(new File(address.substring(LOCAL.length())).toPath())
        : Optional.empty();
  }

  /** Returns this folder under the one address that all its spellings and links share. */
  public Place asFolder() {
    return local().map(path -> of(shown, real(path))).orElse(this);
  }

  /** The same for a file. One that is a link keeps its own name. */
  public Place asFile() {
    return parent()
        .map(folder -> new Place(shown, join(folder.asFolder().address, name())))
        .orElse(this);
  }

  /** Returns the folder that holds this place, unless it is a root. */
  Optional<Place> parent() {
    int slash = address.lastIndexOf('/');
    if (slash < 0 || slash == address.length() - 1) {
      return Optional.empty();
    }
    String folder = address.substring(0, address.indexOf('/') == slash ? slash + 1 : slash);
    return Optional.of(new Place(folder, folder));
  }

  /** Follows a way that {@link #relativeTo} gave, or a path from this folder. */
  Place resolve(String way) {
    if (way.matches("[a-zA-Z][\\w+.-]*:/.*")) {
      return new Place(way, way);
    }
    Place end = this;
    for (String step : way.split("/", -1)) {
      end = step.equals("..") ? end.parent().orElse(end) : end.child(step);
    }
    return end;
  }

  /** Returns the way here from a folder, or the address if that is in another file system. */
  String relativeTo(Place folder) {
    List<String> from = List.of(folder.address.split("/+", -1));
    List<String> to = List.of(address.split("/+", -1));
    int depth = from.size() - (folder.address.endsWith("/") ? 1 : 0);
    int common = 0;
    while (common < Math.min(depth, to.size()) && from.get(common).equals(to.get(common))) {
      common++;
    }
    return common < (address.contains("://") ? 2 : 1)
        ? address
        : "../".repeat(depth - common) + String.join("/", to.subList(common, to.size()));
  }

  private static Path real(Path path) {
    try {
      return path.toRealPath();
    } catch (IOException e) {
      return path.normalize();
    }
  }

  private static String join(String folder, String name) {
    return folder.isEmpty() || folder.endsWith("/") ? folder + name : folder + "/" + name;
  }
}
