package org.patina.editing;

import java.util.Locale;

/**
 * Names a part of a model in a way that outlasts a fresh reading of the text.
 *
 * @param owner the component, system or study that holds it; empty at the top of the file
 * @param name for a transition, that of its source
 * @param target where a transition leads; otherwise empty
 * @param twin how many parts with the same names come before it
 */
public record Address(Kind kind, String owner, String name, String target, int twin) {
  /** The file as a whole. */
  public static final Address MODEL = new Address(Kind.MODEL, "", "", "", 0);

  /** The parts that can be selected. */
  public enum Kind {
    MODEL,
    PARAMETER,
    COMPONENT,
    STATE,
    TRANSITION,
    ACTION,
    SYSTEM,
    PART,
    STUDY,
    POLICY;

    /** As in "State". */
    public String title() {
      return name().charAt(0) + name().substring(1).toLowerCase(Locale.ROOT);
    }
  }

  public static Address parameter(String name) {
    return new Address(Kind.PARAMETER, "", name, "", 0);
  }

  public static Address component(String name) {
    return new Address(Kind.COMPONENT, "", name, "", 0);
  }

  public static Address state(String component, String name) {
    return new Address(Kind.STATE, component, name, "", 0);
  }

  /** The first transition between two states. */
  public static Address transition(String component, String source, String target) {
    return new Address(Kind.TRANSITION, component, source, target, 0);
  }

  public static Address action(String component, String name) {
    return new Address(Kind.ACTION, component, name, "", 0);
  }

  public static Address system(String name) {
    return new Address(Kind.SYSTEM, "", name, "", 0);
  }

  public static Address part(String system, String name) {
    return new Address(Kind.PART, system, name, "", 0);
  }

  public static Address study(String name) {
    return new Address(Kind.STUDY, "", name, "", 0);
  }

  public static Address policy(String study, String name) {
    return new Address(Kind.POLICY, study, name, "", 0);
  }

  /** For a message, after "the". */
  String phrase() {
    String noun = kind.name().toLowerCase(Locale.ROOT);
    return switch (kind) {
      case MODEL -> noun;
      case TRANSITION -> noun + " `" + name + " -> " + target + "`";
      default -> noun + " `" + name + "`";
    };
  }

  Address asTwin(int number) {
    return new Address(kind, owner, name, target, number);
  }
}
