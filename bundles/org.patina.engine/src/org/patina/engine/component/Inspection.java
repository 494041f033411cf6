package org.patina.engine.component;

import java.util.List;

/** Reveals the condition. Two inspections are the same only if they are one object. */
public final class Inspection {
  private final String name;
  private final List<Work> work;
  private final boolean online;

  /**
   * Describes the inspection.
   *
   * @param work for each condition that it may find
   * @param online whether the component runs on meanwhile; the duration is then the same in all
   */
  public Inspection(String name, List<Work> work, boolean online) {
    this.name = name;
    this.work = List.copyOf(work);
    this.online = online;
  }

  public String name() {
    return name;
  }

  public Work workIn(int condition) {
    return work.get(condition);
  }

  public boolean isOnline() {
    return online;
  }

  @Override
  public String toString() {
    return name;
  }
}
