package org.patina.api;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** One policy and what it achieves. All figures are in the model's units. */
public final class Result {
  private final org.patina.study.Result found;
  private final List<Requirement> requirements;

  Result(org.patina.study.Result found) {
    this.found = found;
    requirements = found.compliance().checks().stream().map(Requirement::new).toList();
  }

  /**
   * The name of the user's policy, or of the strategy. Where a study names a strategy again, that
   * result's name ends in {@code _2}, and so on.
   */
  public String name() {
    return found.name();
  }

  /** The strategy that found the policy; empty if the user wrote it. */
  public Optional<String> strategy() {
    return found.search().map(search -> search.strategy().name());
  }

  /** The value of the study's {@linkplain StudyResult#objective objective}. */
  public double value() {
    return found.value();
  }

  /** How far off the value may be; 0 if no grid or merging went into it. */
  public double error() {
    return found.error();
  }

  /** Whether it shows what could be had at best, as with free sensors, rather than what to do. */
  public boolean isBound() {
    return found.bound();
  }

  /** The policy, as lines of the language. */
  public List<String> rules() {
    return List.copyOf(found.rules());
  }

  /**
   * Figures by the names that {@code require} takes, such as {@code availability} and {@code
   * failure_rate}. One that the policy does not have is absent.
   */
  public Map<String, Double> indicators() {
    Map<String, Double> named = new LinkedHashMap<>();
    found.indicators().forEach((indicator, value) -> named.put(indicator.key(), value));
    return Collections.unmodifiableMap(named);
  }

  /** Figures that only this strategy has, by name. */
  public Map<String, Double> figures() {
    return Collections.unmodifiableMap(new TreeMap<>(found.figures()));
  }

  /** The best value from each of the study's {@code choose} lists, by parameter. */
  public Map<String, Double> chosen() {
    return Collections.unmodifiableMap(found.chosen());
  }

  /** How the policy stands to each of the study's requirements. */
  public List<Requirement> requirements() {
    return requirements;
  }

  /** Whether it meets them all; true if there are none. */
  public boolean meetsRequirements() {
    return found.compliance().isMet();
  }

  /** Sentences for the reader, such as that a limit binds. */
  public List<String> notes() {
    return List.copyOf(found.notes());
  }

  @Override
  public String toString() {
    return name() + " = " + value();
  }
}
