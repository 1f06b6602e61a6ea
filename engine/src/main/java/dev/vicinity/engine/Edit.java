package dev.vicinity.engine;

import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/**
 * An edit in the {@link Inbox}. Once it has started it cannot be cancelled, since its sender would
 * miss what it did, and an interruption would hit the engine's thread.
 */
final class Edit<T extends @Nullable Object> extends FutureTask<T> {
  private final AtomicBoolean claimed = new AtomicBoolean();

  Edit(Callable<T> calls) {
    super(calls);
  }

  @Override
  public void run() {
    if (claimed.compareAndSet(false, true)) {
      super.run();
    }
  }

  @Override
  public boolean cancel(boolean mayInterruptIfRunning) {
    return claimed.compareAndSet(false, true) && super.cancel(false);
  }
}
