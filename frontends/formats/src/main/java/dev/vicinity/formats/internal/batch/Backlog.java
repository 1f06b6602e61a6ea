package dev.vicinity.formats.internal.batch;

import com.fasterxml.jackson.core.JacksonException;
import dev.vicinity.formats.internal.text.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Sets a batch's inputs against its folder of answers, to tell what is left to solve. */
public final class Backlog {
  private final Storage storage;
  private final Place folder;
  private final List<String> options;
  private final AnswerNames names;
  private final Map<String, Saved> byLocation = new LinkedHashMap<>();
  private final List<Row> kept = new ArrayList<>();
  private final List<Item> items = new ArrayList<>();

  private record Saved(String name, Entry entry) {}

  /**
   * Reads the folder, and the inputs that it has answers to.
   *
   * @param others more files that no answer may replace
   */
  public Backlog(
      Storage storage, Place folder, List<Place> inputs, List<Place> others, List<String> options)
      throws IOException {
    this.storage = storage;
    this.folder = folder;
    this.options = options;
    names = new AnswerNames(inputs);
    Stream.concat(inputs.stream(), others.stream())
        .filter(file -> file.address().equals(folder.child(file.name()).address()))
        .forEach(file -> names.reserve(file.name()));
    for (String name : storage.list(folder).stream().sorted().toList()) {
      load(name);
    }
    Map<Place, Saved> own = new HashMap<>();
    for (Place input : inputs) {
      Optional.ofNullable(byLocation.remove(input.relativeTo(folder)))
          .ifPresent(saved -> own.put(input, saved));
    }
    Map<String, Deque<Saved>> strays = new HashMap<>();
    byLocation.forEach(
        (location, saved) -> {
          Place was = folder.resolve(location);
          if (storage.lacks(was)) {
            strays
                .computeIfAbsent(
                    identity(was.name(), saved.entry.sha256()), unused -> new ArrayDeque<>())
                .add(saved);
          }
        });
    for (Place input : inputs) {
      Saved saved = own.get(input);
      String digest = saved == null && strays.isEmpty() ? "" : digest(input);
      Deque<Saved> moved = strays.get(identity(input.name(), digest));
      plan(input, digest, saved == null && moved != null ? moved.poll() : saved);
    }
  }

  /** Returns the rows whose answers still hold. */
  public List<Row> kept() {
    return kept;
  }

  /** Returns the other instances, in the inputs' order. */
  public List<Item> items() {
    return items;
  }

  /** A damaged answer leaves its name free, and its instance is solved again. */
  private void load(String name) {
    Place file = folder.child(name);
    try {
      if (name.endsWith(".json")
          && storage.status(file).kind() == Storage.Kind.FILE
          && !read(file)) {
        return;
      }
    } catch (IOException expected) {
      // What cannot be read is somebody else's.
    }
    names.reserve(name);
  }

  /** Returns false for a damaged answer. */
  private boolean read(Place file) throws IOException {
    try (InputStream bytes = storage.open(file)) {
      EntryJson.read(file.shown(), bytes)
          .ifPresent(
              entry -> byLocation.putIfAbsent(entry.location(), new Saved(file.name(), entry)));
      return true;
    } catch (JacksonException e) {
      try (InputStream bytes = storage.open(file)) {
        return !EntryJson.resembles(bytes);
      }
    }
  }

  private void relocate(Place input, String location, Place answer) {
    storage.replace(
        answer,
        out -> {
          try (InputStream bytes = storage.open(answer)) {
            EntryJson.relocate(bytes, input.shown(), location, out);
          }
        });
  }

  private void plan(Place input, String digest, @Nullable Saved saved) {
    String location = input.relativeTo(folder);
    if (saved != null && !saved.entry.location().equals(location)) {
      relocate(input, location, folder.child(saved.name));
    }
    if (saved != null && saved.entry.answers(digest, options)) {
      kept.add(saved.entry.row().named(input.shown()));
    } else {
      Place answer = folder.child(saved == null ? names.take(input) : saved.name);
      String answered = saved == null ? "" : saved.entry.answered();
      items.add(new Item(input, size(input), location, answer, answered));
    }
  }

  /** An input or the folder may have moved, so an answer also goes with a name and a content. */
  private static String identity(String name, String digest) {
    return name + "/" + digest;
  }

  /** A fault is left for the instance's own turn, when it becomes a row. */
  private String digest(Place input) {
    try {
      return storage.fingerprint(input);
    } catch (InputException e) {
      return "";
    }
  }

  private long size(Place input) {
    try {
      return storage.status(input).bytes();
    } catch (IOException e) {
      return 0;
    }
  }
}
