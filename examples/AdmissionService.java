import dev.vicinity.engine.Engine;
import dev.vicinity.engine.EngineOptions;
import dev.vicinity.engine.Outcome;
import dev.vicinity.engine.Posting;
import dev.vicinity.filters.cumulative.Cumulative;
import dev.vicinity.filters.task.TaskVariable;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

/**
 * Books charging bays for any number of client threads. One thread owns a live engine, and the
 * clients reach it through the inbox. See docs/embedding.md.
 */
public final class AdmissionService implements AutoCloseable {
  /** A granted request, with the variable and the item that stand for it in the engine. */
  public record Booking(int start, int length, int bays, int variable, int item) {}

  private static final int BAYS = 12;
  private static final int MINUTES = 7 * 24 * 60;

  private final Engine engine =
      new Engine(
          EngineOptions.defaults().withLive(true).withInboxCapacity(256, Duration.ofSeconds(30)));
  private final Posting depot = engine.post(new Cumulative(engine.constant(BAYS)));

  /** The engine reuses its numbers, so a booking that is cancelled twice must be told apart. */
  private final Set<Booking> standing = Collections.newSetFromMap(new IdentityHashMap<>());

  private final Thread owner = new Thread(this::serve, "admissions");

  /** Starts the thread that owns the engine. */
  public AdmissionService() {
    owner.start();
  }

  /** Books the first place in a window, or nothing if there is none. Any thread may call. */
  public Future<Optional<Booking>> book(int earliest, int latest, int length, int bays) {
    return engine.inbox().submit(own -> admit(earliest, latest, length, bays));
  }

  /** Cancels a booking, however old, and says whether it still stood. Any thread may call. */
  public Future<Boolean> cancel(Booking booking) {
    return engine.inbox().submit(own -> withdraw(booking));
  }

  @Override
  public void close() throws InterruptedException {
    owner.interrupt();
    owner.join();
  }

  private void serve() {
    try (engine) {
      while (!Thread.interrupted()) {
        if (engine.inbox().await(Duration.ofSeconds(1))) {
          engine.propagate();
        }
      }
    } catch (InterruptedException stop) {
      Thread.currentThread().interrupt();
    }
  }

  /** Every other task is fixed, so propagation moves this one to the first place that it fits. */
  private Optional<Booking> admit(int earliest, int latest, int length, int bays) {
    int start = engine.newVariable(earliest, latest);
    TaskVariable task = TaskVariable.ofLength(engine, start, length);
    int item = depot.add(Cumulative.item(task, engine.constant(bays)));
    if (engine.propagate() != Outcome.CONSISTENT) {
      drop(item, start);
      return Optional.empty();
    }
    int time = engine.domains().min(start);
    engine.fix(start, time);
    Booking booking = new Booking(time, length, bays, start, item);
    standing.add(booking);
    return Optional.of(booking);
  }

  private boolean withdraw(Booking booking) {
    boolean stood = standing.remove(booking);
    if (stood) {
      drop(booking.item(), booking.variable());
    }
    return stood;
  }

  private void drop(int item, int variable) {
    depot.remove(item);
    engine.release(variable);
  }

  /** Runs four clients, and checks what they hold in the end against a plain count. */
  public static void main(String[] arguments) throws InterruptedException, ExecutionException {
    ExecutorService clients = Executors.newFixedThreadPool(4);
    List<Booking> held = new ArrayList<>();
    try (AdmissionService service = new AdmissionService()) {
      Callable<List<Booking>> client = () -> bookAndCancel(service, new Random());
      for (Future<List<Booking>> kept : clients.invokeAll(Collections.nCopies(4, client))) {
        held.addAll(kept.get());
      }
    } finally {
      clients.shutdown();
    }
    int[] used = new int[MINUTES];
    int peak = 0;
    for (Booking booking : held) {
      for (int minute = booking.start(); minute < booking.start() + booking.length(); minute++) {
        used[minute] += booking.bays();
        peak = Math.max(peak, used[minute]);
      }
    }
    System.out.printf("%d bookings use at most %d of %d bays%n", held.size(), peak, BAYS);
    System.exit(peak <= BAYS && !held.isEmpty() ? 0 : 1);
  }

  private static List<Booking> bookAndCancel(AdmissionService service, Random random)
      throws InterruptedException, ExecutionException {
    List<Booking> mine = new ArrayList<>();
    for (int call = 0; call < 2_000; call++) {
      if (!mine.isEmpty() && random.nextInt(4) == 0) {
        service.cancel(mine.remove(random.nextInt(mine.size()))).get();
      } else {
        int earliest = random.nextInt(MINUTES - 240);
        service
            .book(earliest, earliest + 120, 20 + random.nextInt(100), 1 + random.nextInt(2))
            .get()
            .ifPresent(mine::add);
      }
    }
    return mine;
  }
}
