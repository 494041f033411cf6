package org.patina.solver.grouped;

import java.util.List;

/** An exception to the limits: one action for some grades of a group, where all clauses hold. */
record Patch(List<Cell> cells, List<Clause> clauses) {
  boolean touches(Cell cell) {
    return cells.stream().anyMatch(cell::sharesPlaceWith);
  }
}
