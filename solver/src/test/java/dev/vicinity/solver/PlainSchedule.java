package dev.vicinity.solver;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.TreeMap;
import java.util.TreeSet;

/** What a live schedule means, with none of its code: a predicate, and two exhaustive searches. */
final class PlainSchedule {
  static final long END = LiveSchedule.MAX_TIME;

  /** A forgotten task stays here, fixed and with no demands, for the sake of its links. */
  static final class Job {
    long start;
    long duration;
    long release;
    long deadline;
    int[] demands;
    boolean pinned;
    boolean forgotten;

    Job copy() {
      Job copy = new Job();
      copy.start = start;
      copy.duration = duration;
      copy.release = release;
      copy.deadline = deadline;
      copy.demands = demands;
      copy.pinned = pinned;
      copy.forgotten = forgotten;
      return copy;
    }
  }

  record Link(long first, long second, long lag) {}

  final TreeMap<Long, Job> jobs = new TreeMap<>();
  final List<Link> links = new ArrayList<>();
  final List<TreeMap<Long, Integer>> capacities = new ArrayList<>();
  long now = -END;

  PlainSchedule copy() {
    PlainSchedule copy = new PlainSchedule();
    jobs.forEach((handle, job) -> copy.jobs.put(handle, job.copy()));
    copy.links.addAll(links);
    capacities.forEach(calendar -> copy.capacities.add(new TreeMap<>(calendar)));
    copy.now = now;
    return copy;
  }

  long[] held() {
    return jobs.keySet().stream().filter(h -> !jobs.get(h).forgotten).mapToLong(h -> h).toArray();
  }

  void remove(long handle) {
    jobs.remove(handle);
    links.removeIf(link -> link.first == handle || link.second == handle);
  }

  int capacity(int resource, long time) {
    return capacities.get(resource).floorEntry(time).getValue();
  }

  void setCapacity(int resource, long from, long to, int capacity) {
    if (from < to) {
      int after = capacity(resource, to);
      capacities.get(resource).subMap(from, to).clear();
      capacities.get(resource).put(from, capacity);
      capacities.get(resource).put(to, after);
    }
  }

  int forgetBefore(long time) {
    now = Math.max(now, time);
    int count = 0;
    for (Job job : jobs.values()) {
      if (!job.forgotten && job.start + job.duration <= now) {
        job.forgotten = true;
        job.pinned = true;
        job.demands = new int[capacities.size()];
        count++;
      }
    }
    return count;
  }

  long earliest(Job job) {
    return Math.max(job.release, job.pinned || job.start < now ? job.start : now);
  }

  long latest(Job job) {
    long last = job.deadline - job.duration;
    return job.pinned || job.start < now ? Math.min(last, job.start) : last;
  }

  Map<Long, Long> starts() {
    Map<Long, Long> starts = new HashMap<>();
    jobs.forEach((handle, job) -> starts.put(handle, job.start));
    return starts;
  }

  /** Whether some starts, which need not be those of all jobs, break no rule. */
  boolean allows(Map<Long, Long> starts) {
    for (Map.Entry<Long, Long> entry : starts.entrySet()) {
      Job job = jobs.get(entry.getKey());
      long start = entry.getValue();
      if (start < earliest(job)
          || start > latest(job)
          || (!job.forgotten && start + job.duration < now)) {
        return false;
      }
    }
    for (Link link : links) {
      if (starts.containsKey(link.first)
          && starts.containsKey(link.second)
          && starts.get(link.first) + offset(link) > starts.get(link.second)) {
        return false;
      }
    }
    return overload(starts).length == 0;
  }

  /** The first start of one job with all others where they are. */
  OptionalLong earliestStart(long handle) {
    TreeSet<Long> times = new TreeSet<>(List.of(earliest(jobs.get(handle))));
    jobs.values().forEach(job -> times.add(job.start + job.duration));
    capacities.forEach(calendar -> times.addAll(calendar.keySet()));
    links.forEach(link -> times.add(jobs.get(link.first).start + offset(link)));
    Map<Long, Long> starts = starts();
    for (long time : times) {
      starts.put(handle, time);
      if (allows(starts)) {
        return OptionalLong.of(time);
      }
    }
    return OptionalLong.empty();
  }

  /** Whether every window has so few starts that all can be tried. */
  boolean isEnumerable() {
    return jobs.values().stream().allMatch(job -> latest(job) - earliest(job) < 16);
  }

  /** Tries every start of every job. */
  boolean hasScheduleByEnumeration() {
    List<Long> order = new ArrayList<>(jobs.keySet());
    order.sort(Comparator.comparingLong(h -> latest(jobs.get(h)) - earliest(jobs.get(h))));
    return enumerate(order, new HashMap<>());
  }

  /** Tries every way of ordering the jobs that clash, which works at any scale of time. */
  boolean hasScheduleByOrdering() {
    Map<Long, Long> releases = new HashMap<>();
    jobs.forEach((handle, job) -> releases.put(handle, earliest(job)));
    return order(releases, links);
  }

  long load(Map<Long, Long> starts, int resource, long time) {
    return running(starts, resource, time).stream()
        .mapToLong(h -> jobs.get(h).demands[resource])
        .sum();
  }

  private boolean enumerate(List<Long> order, Map<Long, Long> starts) {
    if (starts.size() == order.size()) {
      return true;
    }
    long handle = order.get(starts.size());
    for (long start = earliest(jobs.get(handle)); start <= latest(jobs.get(handle)); start++) {
      starts.put(handle, start);
      if (allows(starts) && enumerate(order, starts)) {
        return true;
      }
      starts.remove(handle);
    }
    return false;
  }

  /**
   * Jobs that overload a period at their earliest starts cannot all meet in it. So two of them run
   * one after the other, or one begins after the period.
   */
  private boolean order(Map<Long, Long> releases, List<Link> arcs) {
    Map<Long, Long> starts = new HashMap<>(releases);
    if (!push(starts, arcs)) {
      return false;
    }
    long[] overload = overload(starts);
    if (overload.length == 0) {
      return allows(starts);
    }
    int resource = (int) overload[0];
    List<Long> clash = running(starts, resource, overload[1]);
    long excess = load(starts, resource, overload[1]) - capacity(resource, overload[1]);
    for (long handle : List.copyOf(clash)) {
      if (jobs.get(handle).demands[resource] < excess) {
        excess -= jobs.get(handle).demands[resource];
        clash.remove((Long) handle);
      }
    }
    List<Link> overlapping = new ArrayList<>(arcs);
    for (long first : clash) {
      for (long second : clash) {
        if (first != second) {
          List<Link> ordered = new ArrayList<>(overlapping);
          ordered.add(new Link(first, second, 0));
          if (order(starts, ordered)) {
            return true;
          }
          long lag = 1 - jobs.get(first).duration - jobs.get(second).duration;
          overlapping.add(new Link(second, first, lag));
        }
      }
    }
    Long periodEnd = capacities.get(resource).higherKey(overload[1]);
    if (periodEnd == null) {
      return false;
    }
    return clash.stream()
        .anyMatch(
            late -> {
              Map<Long, Long> later = new HashMap<>(starts);
              later.put(late, periodEnd);
              return order(later, overlapping);
            });
  }

  private boolean push(Map<Long, Long> starts, List<Link> arcs) {
    for (int pass = 0; pass <= jobs.size(); pass++) {
      boolean changed = false;
      for (Link arc : arcs) {
        long start = Math.min(END + 1, starts.get(arc.first) + offset(arc));
        changed |= start > starts.get(arc.second);
        starts.merge(arc.second, start, Math::max);
      }
      if (!changed) {
        return jobs.keySet().stream().allMatch(h -> starts.get(h) <= latest(jobs.get(h)));
      }
    }
    return false;
  }

  /** A resource and the first time from now on at which it is overloaded, or nothing. */
  private long[] overload(Map<Long, Long> starts) {
    TreeSet<Long> times = new TreeSet<>(starts.values());
    times.add(now);
    capacities.forEach(calendar -> times.addAll(calendar.keySet()));
    for (long time : times.tailSet(now)) {
      for (int resource = 0; resource < capacities.size(); resource++) {
        if (load(starts, resource, time) > capacity(resource, time)) {
          return new long[] {resource, time};
        }
      }
    }
    return new long[0];
  }

  private List<Long> running(Map<Long, Long> starts, int resource, long time) {
    List<Long> running = new ArrayList<>();
    starts.forEach(
        (handle, start) -> {
          Job job = jobs.get(handle);
          if (job.demands[resource] > 0 && start <= time && time < start + job.duration) {
            running.add(handle);
          }
        });
    return running;
  }

  private long offset(Link link) {
    return jobs.get(link.first).duration + link.lag;
  }
}
