package dev.vicinity.spark.internal;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import org.apache.hadoop.fs.Abortable;
import org.apache.hadoop.fs.CommonPathCapabilities;
import org.apache.hadoop.fs.FSDataOutputStream;
import org.apache.hadoop.fs.FileAlreadyExistsException;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.util.Progressable;

/**
 * Behaves as S3A does: a rename onto a file throws, and an object appears only when its stream is
 * closed, unless that was aborted.
 */
public class ObjectStore extends RemoteFileSystem {
  /**
   * A store whose rename throws too, but which does not say that it replaces a file in one step.
   */
  public static final class WithoutUploads extends ObjectStore {
    @Override
    public URI getUri() {
      return URI.create("plain://store");
    }

    @Override
    public boolean hasPathCapability(Path path, String capability) {
      return false;
    }
  }

  private final class Upload extends ByteArrayOutputStream implements Abortable {
    private final Path path;
    private boolean ended;

    Upload(Path path) {
      this.path = path;
    }

    @Override
    public AbortableResult abort() {
      ended = true;
      return new AbortableResult() {
        @Override
        public boolean alreadyClosed() {
          return false;
        }

        @Override
        public IOException anyCleanupException() {
          return null;
        }
      };
    }

    @Override
    public void close() throws IOException {
      if (!ended) {
        ended = true;
        Files.write(pathToFile(path).toPath(), toByteArray());
      }
    }
  }

  @Override
  public URI getUri() {
    return URI.create("objects://store");
  }

  @Override
  public boolean hasPathCapability(Path path, String capability) {
    return capability.equals(CommonPathCapabilities.ABORTABLE_STREAM);
  }

  @Override
  public FSDataOutputStream create(
      Path path, boolean overwrite, int buffer, short copies, long block, Progressable progress)
      throws IOException {
    if (!overwrite && exists(path)) {
      throw new FileAlreadyExistsException(path + " already exists");
    }
    return new FSDataOutputStream(new Upload(path), null);
  }

  @Override
  public boolean rename(Path from, Path to) throws IOException {
    if (exists(to)) {
      throw new FileAlreadyExistsException("Failed to rename; destination file exists: " + to);
    }
    return super.rename(from, to);
  }

  @Override
  boolean overwritesInOneStep() {
    return false;
  }
}
