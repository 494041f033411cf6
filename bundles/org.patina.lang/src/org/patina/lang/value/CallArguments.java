package org.patina.lang.value;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.patina.lang.problem.Correction;
import org.patina.lang.problem.Problem;
import org.patina.lang.problem.Span;
import org.patina.lang.problem.Suggestions;
import org.patina.lang.scoping.Builtin;
import org.patina.lang.scoping.Spans;
import org.patina.model.Argument;
import org.patina.model.BuiltinFunction;
import org.patina.model.Call;
import org.patina.model.Expression;
import org.patina.model.Input;
import org.patina.model.PatinaPackage;

/** Matches the arguments of a call, by position or by name, to the inputs of its function. */
public final class CallArguments {
  private CallArguments() {}

  /**
   * The arguments in the order of the inputs.
   *
   * @throws ValueException if they do not match
   */
  public static List<Expression> inOrder(Call call) {
    List<String> inputs = call.getFunction().getInputs().stream().map(Input::getName).toList();
    List<Argument> arguments = call.getArguments();
    boolean more =
        call.getFunction() instanceof BuiltinFunction builtin && Builtin.of(builtin).takesMore();
    if (arguments.size() < inputs.size() || (arguments.size() > inputs.size() && !more)) {
      throw wrongCount(call, inputs);
    }
    Expression[] ordered = new Expression[arguments.size()];
    boolean named = false;
    for (int i = 0; i < ordered.length; i++) {
      Argument argument = arguments.get(i);
      if (argument.getName() == null && named) {
        throw Mistake.WRONG_ARGUMENTS.raise(
            Spans.of(argument),
            "An argument without a name follows one with a name. Name this one too.");
      }
      named = argument.getName() != null;
      int slot = named ? slot(call, argument, inputs) : i;
      if (ordered[slot] != null) {
        throw Mistake.REPEATED_ENTRY.raise(
            Spans.of(argument, PatinaPackage.Literals.ARGUMENT__NAME),
            "`" + argument.getName() + "` is given twice. Write " + form(call, inputs) + ".");
      }
      ordered[slot] = argument.getValue();
    }
    return List.of(ordered);
  }

  private static int slot(Call call, Argument argument, List<String> inputs) {
    int slot = inputs.indexOf(argument.getName());
    if (slot < 0) {
      Optional<String> meant = Suggestions.closest(argument.getName(), inputs);
      throw new ValueException(
          Mistake.UNKNOWN_ARGUMENT
              .at(
                  Spans.of(argument, PatinaPackage.Literals.ARGUMENT__NAME),
                  form(call, inputs)
                      + " has no input `"
                      + argument.getName()
                      + "`. "
                      + meant
                          .map(name -> "Did you mean `" + name + "`?")
                          .orElse("Use one of those in the brackets."))
              .offering(meant));
    }
    return slot;
  }

  private static ValueException wrongCount(Call call, List<String> inputs) {
    int given = call.getArguments().size();
    Problem problem =
        Mistake.WRONG_ARGUMENTS.at(
            Spans.of(call, PatinaPackage.Literals.CALL__FUNCTION),
            form(call, inputs)
                + " takes "
                + (inputs.size() == 1 ? "1 argument" : inputs.size() + " arguments")
                + ", but gets "
                + given
                + ". ");
    return new ValueException(
        (given > inputs.size() ? decimalComma(call) : Optional.<Correction>empty())
            .map(
                number ->
                    problem
                        .adding(
                            "Decimals are written with a point: did you mean `"
                                + number.replacement()
                                + "`?")
                        .offering(number.span(), number.replacement()))
            .orElse(problem.adding("Give one for each input.")));
  }

  private static Optional<Correction> decimalComma(Call call) {
    INode node = NodeModelUtils.getNode(call);
    Matcher comma = Pattern.compile("(?<![\\w.])(\\d++),(\\d++)(?!\\.)").matcher(node.getText());
    return comma.find()
        ? Optional.of(
            new Correction(
                new Span(node.getTotalOffset() + comma.start(), comma.group().length()),
                comma.group(1) + "." + comma.group(2)))
        : Optional.empty();
  }

  private static String form(Call call, List<String> inputs) {
    return "`" + call.getFunction().getName() + "(" + String.join(", ", inputs) + ")`";
  }
}
