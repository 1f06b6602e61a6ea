package dev.vicinity.spark.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.vicinity.cli.internal.OutputFile;
import dev.vicinity.formats.internal.batch.Place;
import dev.vicinity.formats.internal.batch.Storage;
import dev.vicinity.formats.internal.text.InputException;
import dev.vicinity.formats.internal.write.Content;
import java.io.BufferedWriter;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.LocalFileSystem;
import org.apache.hadoop.fs.Path;

/** Files at Hadoop paths. */
final class HadoopStorage implements Storage {
  private final Configuration configuration;
  private final Map<String, FileSystem> systems = new ConcurrentHashMap<>();

  HadoopStorage(Configuration configuration) {
    this.configuration = configuration;
  }

  @Override
  public Place locate(String typed) {
    try {
      Path path = new Path(typed);
      return new Place(typed, path.getFileSystem(configuration).makeQualified(path).toString());
    } catch (IOException | IllegalArgumentException e) {
      throw new InputException(typed, "this is not a path that Hadoop can use: " + e.getMessage());
    }
  }

  /**
   * Returns a place's file system, and keeps it. Only a task's own thread has the user's
   * credentials and class loader, so that thread must be the first to ask.
   */
  FileSystem connect(Place place) throws IOException {
    Path path = path(place);
    String key = path.toUri().getScheme() + "://" + path.toUri().getAuthority();
    FileSystem known = systems.get(key);
    if (known == null) {
      FileSystem found = path.getFileSystem(configuration);
      // Checksum files beside local ones would go stale when any other program writes there.
      known = found instanceof LocalFileSystem local ? local.getRaw() : found;
      systems.put(key, known);
    }
    return known;
  }

  @Override
  public Stat status(Place place) throws IOException {
    try {
      FileStatus file = connect(place).getFileStatus(path(place));
      boolean special = place.local().filter(local -> !Files.isRegularFile(local)).isPresent();
      return new Stat(
          file.isDirectory() ? Kind.FOLDER : special ? Kind.OTHER : Kind.FILE, file.getLen());
    } catch (FileNotFoundException e) {
      return new Stat(Kind.NOTHING, 0);
    }
  }

  @Override
  public List<String> list(Place folder) throws IOException {
    // Hadoop's local listing leaves out a link to nowhere, which must become an error row.
    String[] local = folder.local().map(path -> path.toFile().list()).orElse(null);
    return local != null
        ? List.of(local)
        : Arrays.stream(connect(folder).listStatus(path(folder)))
            .map(file -> file.getPath().getName())
            .toList();
  }

  @Override
  public InputStream open(Place file) throws IOException {
    return connect(file).open(path(file));
  }

  /** The readers go over a large file twice, which costs less on a local disk. */
  @Override
  public <T> T withLocalCopy(Place file, Function<java.nio.file.Path, T> reader)
      throws IOException {
    java.nio.file.Path copy = Files.createTempFile("vicinity-", null);
    try {
      try (InputStream from = open(file);
          OutputStream to = Files.newOutputStream(copy)) {
        from.transferTo(to);
      }
      return reader.apply(copy);
    } finally {
      Files.deleteIfExists(copy);
    }
  }

  @Override
  public void makeFolder(Place folder) throws IOException {
    if (!connect(folder).mkdirs(path(folder))) {
      throw new IOException("the folder cannot be made");
    }
  }

  @Override
  public void replace(Place file, Content content) {
    Path target = path(file);
    Path draft = new Path(target.getParent(), OutputFile.draftName());
    try {
      FileSystem system = connect(file);
      try {
        try (Writer out = new BufferedWriter(new OutputStreamWriter(system.create(draft), UTF_8))) {
          content.writeTo(out);
        }
        // HDFS and object stores do not rename over a file. A resume redoes one that is absent.
        if (!system.rename(draft, target)
            && !(system.delete(target, false) && system.rename(draft, target))) {
          throw new IOException("the finished file cannot be moved into place");
        }
      } finally {
        system.delete(draft, false);
      }
    } catch (IOException | UncheckedIOException e) {
      throw OutputFile.unwritable(file.shown(), e);
    }
  }

  private static Path path(Place place) {
    return new Path(place.address());
  }
}
