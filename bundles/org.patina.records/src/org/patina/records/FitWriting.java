package org.patina.records;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.patina.engine.Numerals;
import org.patina.engine.Refusal;
import org.patina.fit.Estimate;
import org.patina.lang.Reread;
import org.patina.lang.edit.TextEdit;
import org.patina.lang.problem.Problem;
import org.patina.lang.problem.Span;
import org.patina.lang.scoping.Spans;
import org.patina.lang.value.Units;
import org.patina.lang.value.Values;
import org.patina.model.Expression;
import org.patina.model.Model;
import org.patina.model.Negation;
import org.patina.model.NumberLiteral;
import org.patina.model.Parameter;
import org.patina.model.PatinaPackage.Literals;
import org.patina.model.PerUnit;
import org.patina.study.PatinaModel;

/** Stores estimates in their {@code param} lines. */
final class FitWriting {
  private static final int FEWEST_DIGITS = 4;
  private static final int ALL_DIGITS = 17;

  private FitWriting() {}

  /**
   * How the user wrote a value.
   *
   * @param worth what the number 1 comes to with this ending
   * @param ending such as "%" or " per year"
   */
  private record Notation(double worth, String ending) {
    static Notation of(Expression written, Units units) {
      if (written instanceof Negation negation) {
        return of(negation.getOperand(), units);
      } else if (written instanceof PerUnit per) {
        Notation amount = of(per.getAmount(), units);
        double length = units.length(per.getUnit()).orElseThrow();
        return new Notation(amount.worth / length, amount.ending + " per " + per.getUnit());
      } else if (written instanceof NumberLiteral number && number.getUnit() != null) {
        return new Notation(units.length(number.getUnit()).orElseThrow(), " " + number.getUnit());
      }
      return written instanceof NumberLiteral number && number.isPercent()
          ? new Notation(0.01, "%")
          : new Notation(1, "");
    }

    String text(double value, int digits, RoundingMode mode) {
      BigDecimal number = BigDecimal.valueOf(value / worth);
      // Converting the unit must not tip a round number over to the next.
      number = digits < 14 ? number.round(new MathContext(14)) : number;
      return Numerals.exact(number.round(new MathContext(digits, mode)).doubleValue()) + ending;
    }
  }

  static String written(PatinaModel model, List<FitResult> results) {
    Map<String, Estimate> estimates = estimates(results);
    String text = model.document().text();
    if (estimates.isEmpty()) {
      return text;
    }
    Model root = model.document().model().orElseThrow();
    Units units = Values.of(root, model.set()).units();
    Map<String, Double> stillSet = new HashMap<>(model.set());
    stillSet.keySet().removeAll(estimates.keySet());
    // Rounding may push chances that add up to 1 past it.
    for (int more = 0; ; more++) {
      List<TextEdit> edits = new ArrayList<>();
      for (Parameter parameter : root.getParameters()) {
        Estimate estimate = estimates.get(parameter.getName());
        if (estimate != null) {
          edits.addAll(edits(parameter, estimate, Notation.of(parameter.getValue(), units), more));
        }
      }
      String changed = TextEdit.apply(text, edits);
      Optional<Problem> error =
          PatinaModel.of(Reread.of(changed), model.strategies(), stillSet).problems().stream()
              .filter(Problem::isError)
              .findFirst();
      if (error.isEmpty()) {
        return changed;
      } else if (FEWEST_DIGITS + more >= ALL_DIGITS) {
        throw new Refusal(
            "The estimates were not written, because the model would have an error: "
                + error.get().message());
      }
    }
  }

  private static Map<String, Estimate> estimates(List<FitResult> results) {
    Map<String, Estimate> estimates = new LinkedHashMap<>();
    for (FitResult result : results) {
      for (Estimate estimate : result.hasErrors() ? List.<Estimate>of() : result.estimates()) {
        if (estimates.put(estimate.name(), estimate) != null) {
          throw new Refusal(
              "The estimates were not written, because two `data` blocks fit `"
                  + estimate.name()
                  + "`. Take it out of one `fit` line.");
        }
      }
    }
    return estimates;
  }

  /** Four significant digits, or as many as tell a hundredth of the uncertainty. */
  static int digits(double value, double uncertainty) {
    if (value == 0 || uncertainty == 0) {
      return FEWEST_DIGITS;
    }
    double needed =
        Math.floor(Math.log10(Math.abs(value)))
            - Math.floor(Math.log10(Math.abs(uncertainty) / 100))
            + 1;
    return (int) Math.max(FEWEST_DIGITS, Math.min(ALL_DIGITS, needed));
  }

  private static List<TextEdit> edits(
      Parameter parameter, Estimate estimate, Notation notation, int more) {
    double value = estimate.value();
    double low = estimate.low().orElse(value);
    double high = estimate.high().orElse(value);
    int digits = digits(value / notation.worth, (high - low) / notation.worth);
    RoundingMode mode = RoundingMode.HALF_EVEN;
    if (estimate.verdict() == Estimate.Verdict.BOUNDARY) {
      // Inward, so that it stays possible.
      mode = high > value ? RoundingMode.CEILING : low < value ? RoundingMode.FLOOR : mode;
    } else if (!estimate.tiedTo().isEmpty()) {
      // Their combination may be known far better than any of them.
      digits += 2;
    }
    digits = Math.min(ALL_DIGITS, digits + more);
    Span place = Spans.of(parameter, Literals.PARAMETER__VALUE);
    String written = notation.text(value, digits, mode);
    List<TextEdit> edits = new ArrayList<>();
    if (!estimate.hasInterval()) {
      edits.addAll(withoutRange(parameter, place));
    } else if (parameter.getLow() == null) {
      written +=
          " in ["
              + notation.text(low, digits, mode)
              + ", "
              + notation.text(high, digits, mode)
              + "]";
    } else {
      Span lowPlace = Spans.of(parameter, Literals.PARAMETER__LOW);
      Span highPlace = Spans.of(parameter, Literals.PARAMETER__HIGH);
      edits.add(new TextEdit(lowPlace, notation.text(low, digits, mode)));
      edits.add(new TextEdit(highPlace, notation.text(high, digits, mode)));
    }
    edits.add(new TextEdit(place, written));
    return edits;
  }

  /** Takes out all that follows the value, but for comments and the space that sets them off. */
  private static List<TextEdit> withoutRange(Parameter parameter, Span value) {
    List<ILeafNode> leaves = new ArrayList<>();
    for (ILeafNode leaf : NodeModelUtils.getNode(parameter).getLeafNodes()) {
      if (leaf.getOffset() >= value.offset() + value.length()) {
        leaves.add(leaf);
      }
    }
    List<TextEdit> edits = new ArrayList<>();
    for (int i = 0; i < leaves.size(); i++) {
      boolean besideComment =
          (i + 1 < leaves.size() && isComment(leaves.get(i + 1)))
              || (i > 0 && leaves.get(i - 1).getText().startsWith("//"));
      if (!isComment(leaves.get(i)) && !(leaves.get(i).isHidden() && besideComment)) {
        edits.add(new TextEdit(Spans.of(leaves.get(i)), ""));
      }
    }
    return edits;
  }

  private static boolean isComment(ILeafNode leaf) {
    return leaf.isHidden() && leaf.getText().startsWith("/");
  }
}
