package dev.vicinity.bench.internal.speed;

import dev.vicinity.bench.internal.choco4.ChocoDiver;
import dev.vicinity.bench.internal.choco4.ChocoDiver.Filter;
import dev.vicinity.bench.internal.choco4.ChocoDiver.Scheme;
import dev.vicinity.bench.internal.choco6.Choco6Diver;
import dev.vicinity.bench.internal.cpsat.CpSatDiver;
import dev.vicinity.bench.internal.dive.Contender;
import dev.vicinity.bench.internal.dive.Course;
import dev.vicinity.bench.internal.dive.DiveJvm;
import dev.vicinity.bench.internal.dive.FloorDive;
import dev.vicinity.bench.internal.dive.Laps;
import dev.vicinity.bench.internal.dive.Scoreboard;
import dev.vicinity.bench.internal.dive.Timing;
import java.io.IOException;
import java.io.Writer;
import java.time.Duration;
import java.util.List;
import java.util.Locale;

/**
 * The narrow dive's seconds against its tasks. Each contender climbs the sizes in one JVM, so that
 * the smaller ones warm it for the larger.
 */
record Curve(Setup setup, Duration peerCap, Writer csv) {
  private static final int REPEATS = 9;
  private static final Duration ENOUGH = Duration.ofSeconds(1);

  void run() throws IOException, InterruptedException {
    setup.heading(
        "Narrow dive against its size, seed %d. Choco 4 has SWEEP, and a peer stops at %d s"
            .formatted(setup.seed(), peerCap.toSeconds()));
    List<Course> courses =
        setup.scale().curve().stream().map(tasks -> Course.narrow(tasks, setup.seed())).toList();
    setup.print("  Capacities: " + courses.stream().map(Course::capacity).toList());
    setup.print(Scoreboard.HEADINGS);
    csv.write("series,x,y\n");
    climb(Setup.VICINITY, courses, Setup.OWN_CAP);
    climb(FloorDive.contender(), courses, Setup.OWN_CAP);
    for (Scheme scheme : Scheme.values()) {
      Contender choco = new ChocoDiver(scheme, Filter.SWEEP).contender();
      climb(choco.named("Choco 4 " + scheme), courses, peerCap);
    }
    climb(Choco6Diver.contender(), courses, peerCap);
    climb(CpSatDiver.contender(), courses, peerCap);
  }

  private void climb(Contender contender, List<Course> courses, Duration cap)
      throws IOException, InterruptedException {
    int repeats = Math.min(REPEATS, setup.scale().repeats());
    Duration warmUp = setup.scale().warmUp().dividedBy(2);
    try (DiveJvm child = new DiveJvm(setup.jvm(), contender)) {
      for (Course course : courses) {
        Contender point = contender.named(contender.name() + " at " + course.tasks());
        Timing timing = new Laps(1, warmUp, repeats, ENOUGH, cap).time(point, course, child);
        setup.print(Scoreboard.row(timing));
        if (timing.capped()) {
          return;
        }
        csv.write(
            String.format(
                Locale.ROOT, "%s,%d,%.6f\n", contender.name(), course.tasks(), timing.median()));
        csv.flush();
        warmUp = Duration.ZERO;
      }
    }
  }
}
