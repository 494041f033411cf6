package org.patina.records;

import java.math.BigDecimal;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.patina.engine.law.Law;
import org.patina.lang.value.Situation;
import org.patina.lang.value.Values;
import org.patina.model.Component;
import org.patina.table.BadCell;
import org.patina.table.Column;
import org.patina.table.NumberColumn;
import org.patina.table.Row;

/** Measures of wear, on the user's own scale. */
final class WearConditions implements Conditions {
  /** 1 or -1 for a measure that only rises or only falls, and 0 for one that may do both. */
  private final double direction;

  WearConditions(Component component, Values values) {
    double start = component.getStartsAt() == null ? 0 : values.number(component.getStartsAt());
    Law law = values.compile(component.getWear()).law(Situation.UNKNOWN.atAge(1));
    direction =
        law instanceof Law.Gamma ? Math.signum(values.number(component.getFailsAt()) - start) : 0;
  }

  @Override
  public boolean needsNumbers() {
    return true;
  }

  @Override
  public double of(Row row, Column column, @Nullable NumberColumn numbers) {
    try {
      // Adding zero makes -0 the same as 0.
      return Objects.requireNonNull(numbers).of(row) + 0.0;
    } catch (BadCell bad) {
      throw Unusable.unreadable(bad, column);
    }
  }

  /** Wear is often measured on past its limit, and those steps are as good as any. */
  @Override
  public boolean isFailed(double finding) {
    return false;
  }

  @Override
  public boolean isSignal(double finding) {
    return false;
  }

  @Override
  public boolean improves(double earlier, double later) {
    return (later - earlier) * direction < 0;
  }

  @Override
  public String describe(double finding) {
    return BigDecimal.valueOf(finding).stripTrailingZeros().toPlainString();
  }

  @Override
  public String allowing(double earlier, double later) {
    return "If it is the scatter of the measurements, use `normal` wear, which can go back.";
  }
}
