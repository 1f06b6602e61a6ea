package dev.vicinity.bench.internal.contest;

import dev.vicinity.formats.internal.text.InputException;
import dev.vicinity.solver.internal.Method;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** The main class of an entrant's JVM. It solves its files in turn and prints {@link Message}s. */
public final class Child {
  private Child() {}

  /** Takes the entrant, the omitted methods with commas between, the limit and the sources. */
  public static void main(String[] args) {
    endWithParent();
    Entrant entrant = Entrant.valueOf(args[0]);
    Set<Method> omitted =
        Arrays.stream(args[1].split(",", -1))
            .filter(name -> !name.isEmpty())
            .map(Method::valueOf)
            .collect(Collectors.toSet());
    Player player =
        entrant == Entrant.VICINITY
            ? new VicinityPlayer(omitted)
            : new CpSatPlayer(entrant.workers);
    send(new Message(Signal.READY, 0, 0));
    try {
      for (String source : List.of(args).subList(3, args.length)) {
        play(player, Source.parse(source), Duration.parse(args[2]));
      }
    } catch (InputException unreadable) {
      System.err.println("bench: " + unreadable.getMessage());
      send(new Message(Signal.UNREADABLE, 0, 0));
    }
  }

  private static void play(Player player, Source source, Duration limit) {
    Consumer<Stopwatch> timed = player.prepare(source.load(), source.goal());
    // The garbage of reading, and of the last file, is not this file's to pay for.
    System.gc();
    Stopwatch watch = new Stopwatch(limit, Child::send);
    timed.accept(watch);
    watch.report(Signal.FINISHED);
  }

  private static void send(Message message) {
    System.out.println(message.line());
  }

  /** The parent holds the standard input open, however it is ended. */
  private static void endWithParent() {
    Thread guard =
        new Thread(
            () -> {
              try {
                System.in.transferTo(OutputStream.nullOutputStream());
              } catch (IOException closed) {
                System.err.println("bench: " + closed.getMessage());
              }
              Runtime.getRuntime().halt(1);
            });
    guard.setDaemon(true);
    guard.start();
  }
}
