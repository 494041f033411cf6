package org.patina.records;

import org.jspecify.annotations.Nullable;
import org.patina.fit.Histories;
import org.patina.lang.value.Values;
import org.patina.model.Dataset;
import org.patina.table.Column;
import org.patina.table.NumberColumn;
import org.patina.table.Row;

/** What the cells that hold a condition mean, and which steps between two of them can be. */
sealed interface Conditions permits StateConditions, WearConditions {
  static Conditions of(Dataset data, Values values) {
    return data.getComponent().getWear() == null
        ? new StateConditions(data)
        : new WearConditions(data.getComponent(), values);
  }

  /** Whether the table must be asked for numbers. */
  boolean needsNumbers();

  /**
   * The finding in a cell that is not missing, as {@link Histories} holds it.
   *
   * @param numbers the same column, if numbers are needed
   * @throws Unusable if it has none
   */
  double of(Row row, Column column, @Nullable NumberColumn numbers);

  boolean isFailed(double finding);

  boolean isSignal(double finding);

  /** Whether the later finding is the better one, and the component has no way there. */
  boolean improves(double earlier, double later);

  String describe(double finding);

  /** A sentence that says how the component could be made to allow such a step. */
  String allowing(double earlier, double later);
}
