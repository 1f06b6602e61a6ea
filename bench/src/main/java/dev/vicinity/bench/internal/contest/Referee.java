package dev.vicinity.bench.internal.contest;

import dev.vicinity.bench.internal.contest.Attempt.Ending;
import dev.vicinity.solver.internal.Method;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ObjIntConsumer;
import java.util.stream.Collectors;

/**
 * Runs an entrant on some files in one child JVM. A child that is killed or crashes loses only its
 * current file: a new one takes the rest.
 *
 * @param grace how long past its limit a child may live
 * @param residentBytes the memory at which a child is killed
 */
public record Referee(String mainClass, Duration grace, long residentBytes) {
  public static final Referee STANDARD =
      new Referee(Child.class.getName(), Duration.ofSeconds(3), 12L << 30);

  /**
   * The terms of a run.
   *
   * @param omitted the improvers that Vicinity goes without
   * @param flags for the JVM
   * @param limit the time for each file
   */
  public record Terms(Entrant entrant, Set<Method> omitted, List<String> flags, Duration limit) {}

  /**
   * Hands over each attempt, with the index of its source, as soon as it ends.
   *
   * @throws IOException if the solver cannot be loaded, a file cannot be read, or the user stops it
   */
  public void run(Terms terms, List<Source> sources, ObjIntConsumer<Attempt> results)
      throws IOException, InterruptedException {
    int next = 0;
    while (next < sources.size()) {
      List<String> arguments = new ArrayList<>();
      arguments.add(terms.entrant().name());
      arguments.add(terms.omitted().stream().map(Method::name).collect(Collectors.joining(",")));
      arguments.add(terms.limit().toString());
      sources.stream().skip(next).map(Source::argument).forEach(arguments::add);
      try (Feed feed = new Feed(terms.flags(), mainClass, arguments)) {
        while (feed.poll().isEmpty()) {
          if (feed.isOver()) {
            throw new IOException(terms.entrant().label() + " cannot start on this machine");
          }
        }
        for (boolean sound = true; sound && next < sources.size(); next++) {
          Attempt attempt = follow(feed, terms.limit(), sources.get(next));
          results.accept(attempt, next);
          sound = attempt.ending() == Ending.FINISHED;
        }
      }
    }
  }

  private Attempt follow(Feed feed, Duration limit, Source source)
      throws IOException, InterruptedException {
    Minutes minutes = new Minutes(limit);
    Ending killed = null;
    boolean running = false;
    long started = 0;
    long nanos = 0;
    while (!feed.isOver()) {
      Optional<Message> message = feed.poll();
      if (message.isPresent()) {
        switch (message.get().signal()) {
          case UNREADABLE -> throw new IOException("cannot read " + source.argument());
          case STARTED -> {
            running = true;
            started = System.nanoTime();
          }
          case FINISHED -> {
            return minutes.close(killed == null ? Ending.FINISHED : killed, message.get().nanos());
          }
          default -> minutes.add(message.get());
        }
      }
      if (killed == null) {
        nanos = running ? System.nanoTime() - started : 0;
        boolean late = nanos > limit.plus(grace).toNanos();
        if (late || feed.residentBytes() > residentBytes) {
          killed = late ? Ending.OVERRAN : Ending.SWELLED;
          feed.kill();
        }
      }
    }
    if (killed == null && feed.wasStopped()) {
      throw new IOException("stopped during " + source.argument());
    }
    return minutes.close(killed == null ? Ending.CRASHED : killed, nanos);
  }
}
