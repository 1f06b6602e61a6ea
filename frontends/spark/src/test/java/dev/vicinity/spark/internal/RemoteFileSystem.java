package dev.vicinity.spark.internal;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.apache.hadoop.fs.Options;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RawLocalFileSystem;

/**
 * Local files under another scheme, which behave as on HDFS: a plain rename onto a file returns
 * false, and a rename that is told to overwrite does so in one step.
 */
public class RemoteFileSystem extends RawLocalFileSystem {
  /** The files that were deleted, apart from hidden ones. A task can die right after a delete. */
  static final List<String> DELETED = new CopyOnWriteArrayList<>();

  @Override
  public URI getUri() {
    return URI.create("remote://store");
  }

  @Override
  public boolean rename(Path from, Path to) throws IOException {
    return !exists(to) && super.rename(from, to);
  }

  @Override
  @SuppressWarnings("deprecation")
  protected void rename(Path from, Path to, Options.Rename... options) throws IOException {
    if (List.of(options).contains(Options.Rename.OVERWRITE) && overwritesInOneStep()) {
      Files.move(
          pathToFile(from).toPath(), pathToFile(to).toPath(), StandardCopyOption.ATOMIC_MOVE);
    } else {
      super.rename(from, to, options);
    }
  }

  @Override
  public boolean delete(Path path, boolean recursive) throws IOException {
    boolean deleted = super.delete(path, recursive);
    if (deleted && !path.getName().startsWith(".")) {
      DELETED.add(path.getName());
    }
    return deleted;
  }

  boolean overwritesInOneStep() {
    return true;
  }
}
