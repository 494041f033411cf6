package org.patina.simulation;

import java.util.ArrayList;
import java.util.List;
import org.patina.engine.Numerals;
import org.patina.engine.blueprint.Wearing;

/** Writes down the events of a history, once it has been opened. */
final class Diary {
  private final Wearing wearing;
  private final Specimen specimen;
  private final Ledger ledger;
  private final List<Event> events = new ArrayList<>();
  private int room;

  Diary(Wearing wearing, Specimen specimen, Ledger ledger) {
    this.wearing = wearing;
    this.specimen = specimen;
    this.ledger = ledger;
  }

  void open(int mostEvents) {
    room = mostEvents;
  }

  boolean isOpen() {
    return events.size() < room;
  }

  List<Event> events() {
    return List.copyOf(events);
  }

  void changed(double age, boolean unnoticed) {
    note(age, unnoticed ? "fails unnoticed" : specimen.failed() ? "fails" : "changes");
  }

  void note(double age, String what) {
    if (isOpen()) {
      events.add(
          new Event(
              ledger.get(Account.TIME),
              age,
              what,
              condition(),
              ledger.get(Account.COST) + ledger.get(Account.END_COST)));
    }
  }

  /** As in "Overhaul starts". The words are joined only if they are wanted. */
  void note(double age, String action, String verb) {
    if (isOpen()) {
      note(age, action + " " + verb);
    }
  }

  String condition() {
    if (wearing instanceof Wearing.States graph) {
      return graph.states().get(specimen.condition()).name();
    }
    if (specimen.failed() || !(wearing instanceof Wearing.Wear wear)) {
      return specimen.failed() ? "failed" : "working";
    }
    return wear.isGraded()
        ? "level " + (specimen.condition() + 1)
        : Numerals.significant(wear.scale().measureOf(specimen.wear()), 4);
  }
}
