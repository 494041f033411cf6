package org.patina.engine.blueprint;

import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Reveals the condition, or a signal of it. Two are the same only if they are one object. */
public final class Inspection {
  private final String name;
  private final Figure cost;
  private final Figure duration;
  private final boolean online;
  private final List<String> signals;
  private final Map<Integer, List<Double>> readings;

  /**
   * Describes the inspection.
   *
   * @param online whether the component runs on meanwhile; the duration is then one fixed number
   * @param signals empty if it reveals the condition itself
   * @param readings for each working state, the chance of each signal
   */
  public Inspection(
      String name,
      Figure cost,
      Figure duration,
      boolean online,
      List<String> signals,
      Map<Integer, List<Double>> readings) {
    this.name = name;
    this.cost = cost;
    this.duration = duration;
    this.online = online;
    this.signals = List.copyOf(signals);
    this.readings = Map.copyOf(readings);
  }

  public String name() {
    return name;
  }

  public Figure cost() {
    return cost;
  }

  public Figure duration() {
    return duration;
  }

  public boolean isOnline() {
    return online;
  }

  /** Whether it reveals the condition itself. Any inspection reveals a failure. */
  public boolean isExact() {
    return signals.isEmpty();
  }

  public List<String> signals() {
    return signals;
  }

  public double chanceOfSignal(int workingState, int signal) {
    return Objects.requireNonNull(readings.get(workingState)).get(signal);
  }

  @Override
  public String toString() {
    return name;
  }
}
