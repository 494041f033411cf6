package org.patina.fleet.register;

import java.util.Locale;

/** What a column of a register can hold, besides a parameter. */
public enum Role {
  ASSET,
  CONDITION,
  DATE,
  INSTALLED,
  COMPONENT;

  /** The heading that it has unless the user names another. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }
}
