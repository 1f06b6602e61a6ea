package dev.vicinity.bench.internal.speed;

import dev.vicinity.bench.internal.choco4.ChocoDiver;
import dev.vicinity.bench.internal.choco4.ChocoDiver.Filter;
import dev.vicinity.bench.internal.choco4.ChocoDiver.Scheme;
import dev.vicinity.bench.internal.choco6.Choco6Diver;
import dev.vicinity.bench.internal.cpsat.CpSatDiver;
import dev.vicinity.bench.internal.dive.Contender;
import dev.vicinity.bench.internal.dive.Course;
import dev.vicinity.bench.internal.dive.FloorDive;
import dev.vicinity.bench.internal.dive.Laps.Entry;
import dev.vicinity.bench.internal.dive.Scoreboard;
import dev.vicinity.bench.internal.dive.Timing;
import dev.vicinity.bench.internal.dive.VicinityDiver;
import dev.vicinity.engine.Decomposition;
import dev.vicinity.formats.internal.generate.Family;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;

/** The warm dive against its peers, against the floor, and on two threads against one. */
record DiveRows(Setup setup, Duration peerCap) {
  private static final OptionalInt TIMES_CHOCO = OptionalInt.of(100);
  private static final OptionalInt TIMES_SELF = OptionalInt.of(150);
  private static final double TIMES_FLOOR = 3;
  private static final double TIMES_ONE_THREAD = 1.03;
  private static final int ENOUGH_SECONDS = 5;
  private static final int PLUGIN_TASKS = 5_000;

  void narrow() throws IOException, InterruptedException {
    Course course = open("Narrow dive", Family.NARROW, setup.scale().narrow());
    Timing ours = time(Setup.VICINITY, course, Setup.OWN_CAP);
    Timing floor = time(FloorDive.contender(), course, Setup.OWN_CAP);
    Timing sweep = time(new ChocoDiver(Scheme.SELF, Filter.SWEEP).contender(), course, peerCap);
    Timing naive = time(new ChocoDiver(Scheme.SELF, Filter.NAIVETIME).contender(), course, peerCap);
    Timing cpSat = time(CpSatDiver.contender(), course, peerCap);
    setup.print(Scoreboard.ratio(ours, List.of(sweep), TIMES_SELF));
    setup.print(Scoreboard.ratio(ours, List.of(naive), OptionalInt.empty()));
    setup.print(Scoreboard.ratio(ours, List.of(cpSat), OptionalInt.empty()));
    double slower = ours.median() / floor.median();
    setup.print(Scoreboard.atMost("Vicinity's time over the floor's", slower, TIMES_FLOOR, "x"));
  }

  void wide() throws IOException, InterruptedException {
    Course course = open("Wide dive, against the fastest Choco", Family.WIDE, setup.scale().wide());
    Timing ours = time(Setup.VICINITY, course, Setup.OWN_CAP);
    List<Timing> chocos = new ArrayList<>();
    for (Scheme scheme : Scheme.values()) {
      for (Filter filter : List.of(Filter.SWEEP, Filter.NAIVETIME)) {
        chocos.add(time(new ChocoDiver(scheme, filter).contender(), course, peerCap));
      }
    }
    chocos.add(time(Choco6Diver.contender(), course, peerCap));
    Timing cpSat = time(CpSatDiver.contender(), course, peerCap);
    setup.print(Scoreboard.ratio(ours, chocos, TIMES_CHOCO));
    setup.print(Scoreboard.ratio(ours, List.of(cpSat), OptionalInt.empty()));
  }

  void plugin() throws IOException, InterruptedException {
    int tasks = Math.min(PLUGIN_TASKS, setup.scale().narrow());
    Course course = open("Narrow dive inside Choco 6", Family.NARROW, tasks);
    Timing ours = time(Choco6Diver.withPlugin(), course, Setup.OWN_CAP);
    Timing own = time(Choco6Diver.contender(), course, peerCap);
    setup.print(Scoreboard.ratio(ours, List.of(own), TIMES_CHOCO));
  }

  void threads() throws IOException, InterruptedException {
    Course course = open("Threads, by turns in one JVM", Family.NARROW, setup.scale().narrow());
    List<Entry> entries =
        List.of(onThreads(1, "1 thread", course), onThreads(2, "2 threads", course));
    List<Timing> timings =
        setup.laps(2 * ENOUGH_SECONDS, Setup.OWN_CAP).interleave(entries, setup.jvm());
    timings.forEach(timing -> setup.print(Scoreboard.row(timing)));
    double slower = timings.get(1).median() / timings.get(0).median();
    setup.print(Scoreboard.atMost("Time on 2 threads over 1", slower, TIMES_ONE_THREAD, "x"));
  }

  private static Entry onThreads(int threads, String name, Course course) {
    return new Entry(
        new VicinityDiver(Decomposition.AUTO, threads).contender().named(name), course);
  }

  private Course open(String title, Family family, int tasks) {
    Course course = Course.tightest(family, tasks, setup.seed());
    setup.heading(title + ": " + course);
    setup.print(Scoreboard.HEADINGS);
    return course;
  }

  private Timing time(Contender contender, Course course, Duration cap)
      throws IOException, InterruptedException {
    Timing timing = setup.laps(ENOUGH_SECONDS, cap).time(contender, course, setup.jvm());
    setup.print(Scoreboard.row(timing));
    return timing;
  }
}
