package org.patina.workbench.text;

import java.util.Map;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.window.Window;
import org.patina.engine.Refusal;
import org.patina.lang.ide.Rename;
import org.patina.lang.ide.Symbols;
import org.patina.workbench.OpenModel;

/** Asks for a new name for the one at the caret, until it gets one that will do. */
public final class RenameName extends TextCommand {
  @Override
  void run(Target target) {
    int caret = target.selection().offset();
    OpenModel model = target.model();
    model.ask(
        reading -> Map.entry(reading.addresses().isPresent(), Texts.symbols(model, reading.text())),
        read -> {
          Symbols symbols = read.getValue();
          if (!read.getKey()) {
            target.explain("Only in a text without syntax errors can a name be changed safely.");
          } else if (symbols.definition(caret).isEmpty()) {
            target.explain("Put the caret on a name that this model declares.");
          } else {
            String old = symbols.nameAt(caret).orElseThrow().text();
            ask(target, symbols.sketch().text(), caret, old, old, "");
          }
        });
  }

  private static void ask(
      Target target, String text, int caret, String old, String tried, String refusal) {
    var dialog =
        new InputDialog(
            target.editor().getSite().getShell(),
            "Rename",
            Note.plain("New name for `" + old + "`, wherever it is used:"),
            tried,
            typed -> typed.equals(tried) && !refusal.isEmpty() ? Note.plain(refusal) : null);
    dialog.setErrorMessage(refusal.isEmpty() ? null : Note.plain(refusal));
    if (dialog.open() != Window.OK || dialog.getValue().strip().equals(old)) {
      return;
    }
    String name = dialog.getValue().strip();
    target
        .model()
        .change(
            reading -> {
              if (!reading.text().equals(text)) {
                throw new Refusal("The text has changed meanwhile. Cancel, and start again.");
              }
              return Rename.at(reading.document(), caret, name);
            },
            done -> {},
            reason -> ask(target, text, caret, old, name, reason));
  }
}
