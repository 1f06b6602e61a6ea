package dev.vicinity.spark.internal;

import java.io.IOException;
import java.net.URI;
import org.apache.hadoop.fs.Path;

/** Fails a task just after it has put its answer in place, as the loss of its executor would. */
public final class LossyFileSystem extends RemoteFileSystem {
  /** Hears of each answer that is put in place, and says whether its task is lost. */
  interface Listener {
    boolean isLost() throws IOException;
  }

  static volatile Listener afterAnswer = () -> false;

  @Override
  public URI getUri() {
    return URI.create("lossy://store");
  }

  @Override
  public boolean rename(Path from, Path to) throws IOException {
    boolean renamed = super.rename(from, to);
    if (renamed && to.getName().endsWith(".json") && afterAnswer.isLost()) {
      throw new IllegalStateException("the executor is lost");
    }
    return renamed;
  }

  @Override
  boolean overwritesInOneStep() {
    return false;
  }
}
