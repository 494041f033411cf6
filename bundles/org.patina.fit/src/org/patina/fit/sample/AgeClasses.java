package org.patina.fit.sample;

import java.util.ArrayList;
import java.util.List;
import org.patina.engine.Numerals;
import org.patina.fit.Likelihood.Cell;
import org.patina.fit.Likelihood.Tally;

/** Up to ten classes of age, of a round width, with what was seen and expected in each. */
final class AgeClasses {
  private final double width;
  private final double[] observed;
  private final double[] expected;

  AgeClasses(double oldest) {
    double reach = oldest > 0 ? oldest : 1;
    double decade = Math.pow(10, Math.floor(Math.log10(reach / 10)));
    double need = reach / 10 / decade;
    width = decade * (need <= 1 ? 1 : need <= 2 ? 2 : need <= 5 ? 5 : 10);
    observed = new double[(int) Math.ceil(reach / width - 1e-9)];
    expected = new double[observed.length];
  }

  int count() {
    return observed.length;
  }

  double start(int index) {
    return index * width;
  }

  /** An age on an edge ends the class before it. */
  int of(double age) {
    return (int) Math.max(0, Math.min(count() - 1, Math.ceil(age / width - 1e-9) - 1));
  }

  void add(int index, double seen, double foreseen) {
    observed[index] += seen;
    expected[index] += foreseen;
  }

  Tally tally(String title) {
    List<Cell> cells = new ArrayList<>();
    for (int index = 0; index < count(); index++) {
      if (observed[index] > 0 || expected[index] > 0) {
        String name = Numerals.brief(start(index)) + " to " + Numerals.brief(start(index + 1));
        cells.add(new Cell(name, observed[index], expected[index]));
      }
    }
    return new Tally(title, "Age", List.copyOf(cells));
  }
}
