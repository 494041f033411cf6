package org.patina.records;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.patina.model.Component;
import org.patina.model.Dataset;
import org.patina.table.Column;
import org.patina.table.NumberColumn;
import org.patina.table.Row;

/** The codes and ranges of a component's {@code data} blocks, for reading another table by them. */
public final class Vocabulary {
  private static final Set<String> SUMMARIES =
      Set.of("total", "totals", "subtotal", "grand total", "sum", "average", "mean", "median");

  private final List<StateConditions> blocks;

  /** Takes those of the blocks that are the component's. They have no errors. */
  public Vocabulary(Component component, List<Dataset> all) {
    blocks =
        all.stream()
            .filter(it -> component.equals(it.getComponent()) && component.getWear() == null)
            .filter(it -> !it.getCodes().isEmpty() || !it.getBands().isEmpty())
            .map(StateConditions::new)
            .toList();
  }

  /** Whether this name of an asset is more likely the label of a row of totals. */
  public static boolean isSummary(String name) {
    return SUMMARIES.contains(Spellings.folded(name).replace(":", ""));
  }

  /** The states or signals that a cell means: none, one, or more if the blocks disagree. */
  public List<String> meanings(Row row, Column column, NumberColumn numbers) {
    if (blocks.isEmpty()) {
      return List.of();
    }
    Set<String> names = new TreeSet<>();
    for (StateConditions block : blocks) {
      try {
        names.add(block.name(block.of(row, column, block.needsNumbers() ? numbers : null)));
      } catch (Unusable unknown) {
        // Another block may know the cell.
      }
    }
    return List.copyOf(names);
  }
}
