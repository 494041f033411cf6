package org.patina.lang.syntax;

import java.util.ArrayList;
import java.util.List;
import org.patina.lang.problem.Problem;
import org.patina.lang.problem.TextFault;

/** Warns of text that reads without error, but probably not as it was meant. */
final class Doubts {
  private Doubts() {}

  static List<Problem> in(Tokens tokens) {
    var warnings = new ArrayList<Problem>();
    int index = 0;
    while (index < tokens.count()) {
      if (Numbers.isDoubtfulComma(tokens, index)) {
        warnings.add(commaInList(tokens, index));
        index = Numbers.endOfRun(tokens, index);
      } else if (tokens.is(index, "state")
          && tokens.is(index + 2, "running")
          && tokens.is(index + 3, "cost")
          && !tokens.startsLine(index + 2)) {
        warnings.add(costWithoutBraces(tokens, index + 1));
      }
      index++;
    }
    return warnings;
  }

  private static Problem commaInList(Tokens tokens, int comma) {
    int last = Numbers.endOfRun(tokens, comma);
    String run = tokens.text(comma - 1, last);
    Problem problem =
        TextFault.DECIMAL_COMMA.warning(
            Wording.quote(run)
                + " is read as separate numbers. Write "
                + Numbers.asOneNumber(tokens, comma)
                + " for one number, or "
                + Wording.quote(run.replace(",", ", "))
                + " for a list.",
            tokens.span(comma - 1, last));
    return Numbers.offeringOne(tokens, comma, problem).offering(run.replace(",", ", "));
  }

  private static Problem costWithoutBraces(Tokens tokens, int name) {
    return TextFault.STATE_COST_WITHOUT_BRACES.warning(
        "Without braces, this is the running cost of the whole component. Write `state "
            + tokens.text(name)
            + " { running cost ... }`, or move the cost to a line of its own.",
        tokens.span(name, name + 2));
  }
}
