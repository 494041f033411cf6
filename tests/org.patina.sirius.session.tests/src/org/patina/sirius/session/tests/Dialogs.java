package org.patina.sirius.session.tests;

import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.ProgressMonitorDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Shell;

/** Reads each message that comes up, and presses one of its buttons. */
final class Dialogs implements Listener {
  private final Queue<String> shown = new ConcurrentLinkedQueue<>();
  private final Queue<String> answers = new ConcurrentLinkedQueue<>();

  static boolean isOpen() {
    return Stream.of(Ui.display().getShells())
        .anyMatch(it -> it.isVisible() && it.getData() instanceof Dialog);
  }

  /** The button for the next question. A mere message is closed with OK. */
  void answer(String button) {
    answers.add(button);
  }

  /** The messages since this was last asked. */
  List<String> take() {
    Ui.settle();
    List<String> all = List.copyOf(shown);
    shown.clear();
    return all;
  }

  @Override
  public void handleEvent(Event event) {
    if (event.widget instanceof Shell shell
        && shell.getData() instanceof Dialog
        && !(shell.getData() instanceof ProgressMonitorDialog)) {
      shown.add(
          Ui.within(shell)
              .map(it -> it instanceof Label label ? label.getText() : "")
              .collect(Collectors.joining()));
      shell.getDisplay().asyncExec(() -> close(shell));
    }
  }

  private void close(Shell shell) {
    List<Button> buttons =
        Ui.within(shell).filter(Button.class::isInstance).map(Button.class::cast).toList();
    String answer = buttons.size() > 1 ? answers.poll() : "OK";
    buttons.stream()
        .filter(it -> it.getText().replace("&", "").equals(answer))
        .findFirst()
        .ifPresentOrElse(it -> it.notifyListeners(SWT.Selection, new Event()), shell::close);
  }
}
