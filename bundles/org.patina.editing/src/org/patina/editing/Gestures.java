package org.patina.editing;

import org.patina.lang.Document;

/** The way from a gesture to the text. */
public final class Gestures {
  /** The text of a slot that is a tick box, when it is ticked. */
  public static final String TICKED = "yes";

  private Gestures() {}

  /**
   * The smallest edit that does what a gesture asks. The text still parses afterwards.
   *
   * @throws org.patina.engine.Refusal with the cause and the fix, if it cannot be done
   */
  public static Change apply(Document document, Gesture gesture) {
    var plan = new Plan(document);
    if (gesture instanceof Gesture.Fill it) {
      return new Filling(plan, it.slot()).with(it.text());
    }
    if (gesture instanceof Gesture.Delete it) {
      return new Deletion(plan).of(it.parts());
    }
    if (gesture instanceof Gesture.AddComponent it) {
      return new Additions(plan).component(it.wearing());
    }
    if (gesture instanceof Gesture.AddState it) {
      return new Additions(plan).state(it.component(), it.failed());
    }
    if (gesture instanceof Gesture.AddAction it) {
      return new Additions(plan).action(it.component(), it.work());
    }
    if (gesture instanceof Gesture.AddRepair it) {
      return new Additions(plan).repair(it.component(), it.source(), it.target());
    }
    if (gesture instanceof Gesture.AddSystem) {
      return new Systems(plan).add();
    }
    if (gesture instanceof Gesture.AddPart it) {
      return new Systems(plan).addPart(it.system(), it.component());
    }
    if (gesture instanceof Gesture.AddStudy it) {
      return new Additions(plan).study(it.component());
    }
    if (gesture instanceof Gesture.Connect it) {
      return new Graph(plan).connect(it.component(), it.source(), it.target());
    }
    if (gesture instanceof Gesture.Reconnect it) {
      return new Graph(plan).reconnect(it.transition(), it.source(), it.target());
    }
    if (gesture instanceof Gesture.MakeFirst it) {
      return new Graph(plan).startIn(it.state());
    }
    if (gesture instanceof Gesture.AddPolicy it) {
      return new Policies(plan).add(it.study());
    }
    if (gesture instanceof Gesture.AddRule it) {
      return new Policies(plan).addRule(it.policy(), it.rule());
    }
    if (gesture instanceof Gesture.RaiseRule it) {
      return new Policies(plan).raiseRule(it.policy(), it.number());
    }
    if (gesture instanceof Gesture.DeleteRule it) {
      return new Policies(plan).deleteRule(it.policy(), it.number());
    }
    return new Additions(plan).parameter();
  }

  /** The text that a slot holds; empty if its line is absent. */
  public static String text(Document document, Slot slot) {
    return new Slots(document).text(slot);
  }
}
