package org.patina.editing;

import java.util.List;

/** One thing that a user does to a model. What is added gets a free name and starting values. */
public sealed interface Gesture {
  /** How a component wears out. */
  enum Wearing {
    STATES,
    WEAR,
    LIFETIME
  }

  /** What an action does. */
  enum Work {
    INSPECT,
    REPAIR,
    REPLACE
  }

  /** Adds a component. One of states starts with none. */
  record AddComponent(Wearing wearing) implements Gesture {}

  /** Adds a state. */
  record AddState(String component, boolean failed) implements Gesture {}

  /** Has a new component start in a state, which changes places with the first. */
  record MakeFirst(Address state) implements Gesture {}

  /** Adds a transition. */
  record Connect(String component, String source, String target) implements Gesture {}

  /** Gives a transition other ends. */
  record Reconnect(Address transition, String source, String target) implements Gesture {}

  /** Adds an action. */
  record AddAction(String component, Work work) implements Gesture {}

  /** Adds a repair that leads from one state to another. */
  record AddRepair(String component, String source, String target) implements Gesture {}

  /** Adds a parameter. */
  record AddParameter() implements Gesture {}

  /** Adds a system, which starts with no parts. */
  record AddSystem() implements Gesture {}

  /** Adds one unit of a component to a system, as a part of its own. */
  record AddPart(String system, String component) implements Gesture {}

  /** Adds a study of a component, or of a system. */
  record AddStudy(String component) implements Gesture {}

  /** Adds a policy of the user's own to a study. */
  record AddPolicy(Address study) implements Gesture {}

  /** Adds a rule, given as its text, to a policy. */
  record AddRule(Address policy, String rule) implements Gesture {}

  /** Moves a rule, by its number from 1, above the one before it. */
  record RaiseRule(Address policy, int number) implements Gesture {}

  /** Deletes a rule, by its number from 1. */
  record DeleteRule(Address policy, int number) implements Gesture {}

  /**
   * Types over a value. A new name is carried to all that refers to it; empty text removes a line.
   */
  record Fill(Slot slot, String text) implements Gesture {}

  /** Deletes parts, with what refers to them. */
  record Delete(List<Address> parts) implements Gesture {}
}
