package org.patina.engine.component;

import java.util.List;
import java.util.Map;
import java.util.Objects;

/** A repair or a replacement. Two remedies are the same only if they are one object. */
public final class Remedy {
  /** A replacement sets the age back to 0; a repair lets it go on. */
  public enum Kind {
    REPAIR,
    REPLACEMENT
  }

  /** A condition that the work may leave behind, and what getting there takes. */
  public record Outcome(int condition, double chance, Work work) {}

  /**
   * The remedy in one condition.
   *
   * @param delay the lead time, if it is ordered in this condition
   * @param outcomes what follows if work starts in this condition
   */
  public record Job(double delay, List<Outcome> outcomes) {}

  private final String name;
  private final Kind kind;
  private final Map<Integer, Job> jobs;
  private final boolean idle;

  /**
   * Describes the remedy.
   *
   * @param jobs for each condition in which it is allowed
   * @param idle whether the component is stopped during the delay
   */
  public Remedy(String name, Kind kind, Map<Integer, Job> jobs, boolean idle) {
    this.name = name;
    this.kind = kind;
    this.jobs = Map.copyOf(jobs);
    this.idle = idle;
  }

  public String name() {
    return name;
  }

  public boolean replaces() {
    return kind == Kind.REPLACEMENT;
  }

  public boolean idlesDuringDelay() {
    return idle;
  }

  public boolean isAllowedIn(int condition) {
    return jobs.containsKey(condition);
  }

  /** The job in a condition in which the remedy is allowed. */
  public Job jobIn(int condition) {
    return Objects.requireNonNull(jobs.get(condition));
  }

  @Override
  public String toString() {
    return name;
  }
}
