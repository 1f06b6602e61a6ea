package dev.vicinity.formats.internal.batch;

import dev.vicinity.formats.internal.text.InputException;
import dev.vicinity.formats.internal.text.Source;
import dev.vicinity.formats.internal.text.TextFile;
import dev.vicinity.formats.internal.write.Content;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Function;

/** What a batch needs of a file system. Any thread may call it. */
public interface Storage {
  /** What is at a place, once links are followed. */
  enum Kind {
    FILE,
    FOLDER,
    OTHER,
    NOTHING
  }

  /** A kind, and a file's size. */
  record Stat(Kind kind, long bytes) {}

  /** Finds a path that the user wrote. It need not exist. */
  Place locate(String typed);

  /** Looks at a place. */
  Stat status(Place place) throws IOException;

  /** Returns the names in a folder, in any order. */
  List<String> list(Place folder) throws IOException;

  /**
   * Returns whether a name in a folder is kept for other uses than input, by this system's custom.
   */
  default boolean isReserved(String name) {
    return false;
  }

  /** Opens a file's bytes. */
  InputStream open(Place file) throws IOException;

  /** Hands a reader the file, or a copy that lasts until it returns, on this machine. */
  <T> T withLocalCopy(Place file, Function<Path, T> reader) throws IOException;

  /** Makes a folder, and those above it. */
  void makeFolder(Place folder) throws IOException;

  /** Writes a file so that nobody sees half of it. A failure is an {@link InputException}. */
  void replace(Place file, Content content);

  private String digest(Place file) throws IOException {
    try (DigestInputStream bytes =
        new DigestInputStream(open(file), MessageDigest.getInstance("SHA-256"))) {
      bytes.transferTo(OutputStream.nullOutputStream());
      return HexFormat.of().formatHex(bytes.getMessageDigest().digest());
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every JDK has SHA-256", e);
    }
  }

  /** Reads a file as {@link #withLocalCopy} does. Every fault is an {@link InputException}. */
  default <T> T read(Place file, Runnable watch, Function<Source, T> reader) {
    try {
      requireFile(file);
      return withLocalCopy(file, path -> reader.apply(new Source(file.shown(), path, watch)));
    } catch (IOException e) {
      throw TextFile.unreadable(file.shown(), e);
    }
  }

  /** Returns a file's SHA-256, in hexadecimal. Every fault is an {@link InputException}. */
  default String fingerprint(Place file) {
    try {
      requireFile(file);
      return digest(file);
    } catch (IOException e) {
      throw TextFile.unreadable(file.shown(), e);
    }
  }

  /** Returns whether nothing is known to be at a place. */
  default boolean lacks(Place place) {
    try {
      return status(place).kind() == Kind.NOTHING;
    } catch (IOException e) {
      return true;
    }
  }

  private void requireFile(Place file) throws IOException {
    Kind kind = status(file).kind();
    if (kind != Kind.FILE) {
      throw new InputException(
          file.shown(),
          switch (kind) {
            case NOTHING ->
                file.name().indexOf('\uFFFD') < 0
                    ? "no such file"
                    : "the name is not text under this locale; rename the file";
            case FOLDER -> "this folder cannot be listed, or stands where a file is needed";
            default -> "a batch reads a file more than once, so it takes no pipe or device";
          });
    }
  }
}
