package org.patina.exchange;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.patina.engine.Numerals;
import org.patina.engine.Refusal;
import org.patina.exchange.ImportOptions.Content;
import org.patina.lang.value.CalendarUnit;

/** Writes a matrix as a state graph. */
final class MatrixImport {
  /** What an exported matrix says of itself. */
  private static final Pattern CORNER =
      Pattern.compile(
          "(?i)(?:rates per|probabilities over (\\d+(?:[.,]\\d+)?(?:e-?\\d+)?)) (?:time unit|([\\p{L}_][\\p{L}\\w]*))(?: at age (\\S+))?");

  private final MatrixReading matrix;
  private final ImportOptions options;
  private final Draft draft;
  private final StateList states;
  private final boolean rates;
  private final List<Integer> rounded = new ArrayList<>();

  private MatrixImport(MatrixReading matrix, ImportOptions options, Draft draft) {
    this.matrix = matrix;
    this.options = options;
    this.draft = draft;
    states = new StateList(matrix.grid().labels, draft.names);
    rates = matrix.content() == Content.RATES;
  }

  static void write(MatrixGrid grid, ImportOptions options, Draft draft) {
    MatrixReading matrix = MatrixReading.of(grid, options);
    options.requireSuiting(matrix.content());
    new MatrixImport(matrix, options, draft).write();
  }

  private void write() {
    draft.note(
        "Read as "
            + matrix.content().name().toLowerCase(Locale.ROOT)
            + (matrix.byRows()
                ? ", from the state of each row to that of each column."
                : ", from the state of each column to that of each row."));
    time();
    arrange();
    states.declare(draft);
    for (int from : states.order) {
      if (!states.isFailed(from)) {
        transitions(from);
      }
    }
    if (!rounded.isEmpty()) {
      draft.note(
          "The sums of "
              + states.quoted(rounded)
              + " are off by rounding. The diagonal takes up the difference, or else the rest is scaled.");
    }
  }

  private void time() {
    Matcher corner = CORNER.matcher(matrix.grid().corner);
    boolean told = corner.find();
    if (told && corner.group(2) != null) {
      String lower = corner.group(2).toLowerCase(Locale.ROOT);
      String own = CalendarUnit.named(lower).isPresent() ? lower : corner.group(2);
      if (!draft.unit(own).replaceFirst("s$", "").equalsIgnoreCase(own.replaceFirst("s$", ""))) {
        throw new Refusal(
            "The table's corner says that its time unit is "
                + ModelText.cited(own)
                + ". Leave out --time-unit, or correct the corner.");
      }
    }
    if (told && corner.group(3) != null) {
      draft.note(
          "The matrix is that of age "
              + corner.group(3)
              + ", and this model applies it at every age.");
    }
    Double step = options.step();
    if (step == null && told && corner.group(1) != null) {
      step = Double.parseDouble(corner.group(1).replace(',', '.'));
    }
    if (!rates) {
      if (step == null) {
        draft.note("The matrix is taken to cover one time unit. --step gives another time.");
      } else if (!(step > 1e-300 && step < 1e300)) {
        throw new Refusal("The time that the matrix covers must be above 0. Give it with --step.");
      }
      draft.line("step " + Numerals.exact(Objects.requireNonNullElse(step, 1.0)));
    }
  }

  private void arrange() {
    List<Integer> all = IntStream.range(0, states.size()).boxed().toList();
    List<Integer> failed = states.find("--failed", options.failed());
    if (failed.isEmpty()) {
      failed = all.stream().filter(it -> matrix.leaving(it) == 0).toList();
      if (failed.isEmpty() || failed.size() == all.size()) {
        throw new Refusal(
            failed.isEmpty()
                ? "Every state can be left, so the matrix does not show which are failed. Name them, as in --failed "
                    + states.names.get(all.size() - 1)
                    + "."
                : "No state is ever left. Check that this is the right table.");
      }
      draft.note(
          "Taken as failed, since nothing leaves them: "
              + states.quoted(failed)
              + ". --failed names others.");
    }
    List<Integer> leaking = failed.stream().filter(it -> matrix.leaving(it) > 0).toList();
    if (!leaking.isEmpty()) {
      draft.note(
          "What leaves "
              + states.quoted(leaking)
              + " is left out, since only an action ends a failure.");
    }
    List<Integer> order = new ArrayList<>(all);
    if (failed.contains(0) && !failed.contains(all.size() - 1)) {
      Collections.reverse(order);
    }
    states.settle(states.givenOrder(options).orElse(order), failed);
    draft.note(
        states.quoted(states.order.subList(0, 1))
            + " is taken as new."
            + (options.states().isEmpty() ? " --states gives another order." : ""));
  }

  private void transitions(int from) {
    double leaving = matrix.leaving(from);
    double stay = matrix.cell(from, from);
    double whole = matrix.whole();
    if (matrix.content() == Content.COUNTS) {
      whole = leaving + stay;
    } else if (rates ? stay != 0 : stay > 0 || leaving >= whole - matrix.slack()) {
      double gap = rates ? Math.abs(stay) / leaving - 1 : (stay + leaving) / whole - 1;
      if (Math.abs(gap) > 1e-9 && leaving > 0) {
        rounded.add(from);
      }
      // Three times 0.33 with nothing on the diagonal leaves no chance of staying.
      whole = !rates && (stay == 0 || leaving > whole) ? leaving : whole;
    }
    for (int to : states.order) {
      double value = matrix.cell(from, to) / whole;
      if (to != from && value >= Double.MIN_NORMAL) {
        draft.line(
            states.names.get(from)
                + " -> "
                + states.names.get(to)
                + (rates ? " rate " : " probability ")
                + Numerals.significant(value, 15));
      }
    }
  }
}
