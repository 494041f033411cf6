package org.patina.lang.value;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.patina.model.Column;
import org.patina.model.Dataset;

/** What a column of a {@code data} block's table can hold. */
public enum ColumnRole {
  ASSET("What tells one asset from another."),
  AGE("The age at the visit. For a lifetime, the age at the failure, or when last seen working."),
  DATE("In place of `age`: the date of the visit, or of the end of a lifetime's records."),
  INSTALLED("The date or year at which the asset was new."),
  CONDITION("What the visit found: a state, a signal, or a measure of wear."),
  FAILED("Whether the lifetime ended in a failure: 1 or 0, yes or no."),
  ENTRY("The age or date at which the asset's records begin."),
  LAST_WORKING("The last age or date at which it worked, where a failure was only found later.");

  private final String help;

  ColumnRole(String help) {
    this.help = help;
  }

  public static Optional<ColumnRole> named(String word) {
    return Stream.of(values()).filter(role -> role.word().equals(word)).findFirst();
  }

  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  public String help() {
    return help;
  }

  /** Whether a table of lifetimes, or else one of visits, can have such a column. */
  public boolean suits(boolean lifetimes) {
    return switch (this) {
      case CONDITION -> !lifetimes;
      case FAILED, ENTRY, LAST_WORKING -> lifetimes;
      default -> true;
    };
  }

  /** The block's entry for this role. */
  public Optional<Column> in(Dataset data) {
    return data.getColumns().stream().filter(column -> word().equals(column.getRole())).findFirst();
  }
}
