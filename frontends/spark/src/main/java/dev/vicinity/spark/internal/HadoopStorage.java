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
import org.apache.hadoop.fs.CommonPathCapabilities;
import org.apache.hadoop.fs.FSDataOutputStream;
import org.apache.hadoop.fs.FileAlreadyExistsException;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.FileUtil;
import org.apache.hadoop.fs.LocalFileSystem;
import org.apache.hadoop.fs.Options;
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

  /** Hadoop's jobs keep their markers, logs and unfinished output under such names. */
  @Override
  public boolean isReserved(String name) {
    return name.startsWith("_");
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
    try {
      FileSystem system = connect(file);
      if (system.hasPathCapability(target, CommonPathCapabilities.ABORTABLE_STREAM)) {
        upload(system, target, content);
      } else {
        writeAndRename(system, target, content);
      }
    } catch (IOException | UncheckedIOException e) {
      throw OutputFile.unwritable(file.shown(), e);
    }
  }

  /** An object store such as S3 replaces an object in one step, when its stream is closed. */
  private static void upload(FileSystem system, Path target, Content content) throws IOException {
    try (FSDataOutputStream bytes = system.create(target, true)) {
      try {
        write(content, bytes);
      } catch (IOException | RuntimeException | Error e) {
        // Closing would otherwise publish the part that was written.
        bytes.abort();
        throw e;
      }
    }
  }

  private static void writeAndRename(FileSystem system, Path target, Content content)
      throws IOException {
    Path draft = new Path(target.getParent(), OutputFile.draftName());
    try {
      try (OutputStream bytes = system.create(draft)) {
        write(content, bytes);
      }
      if (!rename(system, draft, target)) {
        // This is one step on HDFS. A file system that has no such step deletes and then renames.
        FileUtil.rename(system, draft, target, Options.Rename.OVERWRITE);
      }
    } finally {
      system.delete(draft, false);
    }
  }

  /** Onto an existing file, a local disk renames, HDFS returns false, and some others throw. */
  private static boolean rename(FileSystem system, Path from, Path to) throws IOException {
    try {
      return system.rename(from, to);
    } catch (FileAlreadyExistsException e) {
      return false;
    }
  }

  private static void write(Content content, OutputStream bytes) throws IOException {
    Writer out = new BufferedWriter(new OutputStreamWriter(bytes, UTF_8));
    content.writeTo(out);
    out.flush();
  }

  private static Path path(Place place) {
    return new Path(place.address());
  }
}
