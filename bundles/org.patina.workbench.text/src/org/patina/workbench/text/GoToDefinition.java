package org.patina.workbench.text;

/** Moves the caret from a name to its declaration. */
public final class GoToDefinition extends TextCommand {
  @Override
  void run(Target target) {
    Texts.withSymbols(
        target.model(),
        symbols ->
            symbols
                .definition(target.selection().offset())
                .ifPresentOrElse(
                    span -> Texts.show(target.viewer(), span),
                    () -> target.explain("Put the caret on a name that this model declares.")));
  }
}
