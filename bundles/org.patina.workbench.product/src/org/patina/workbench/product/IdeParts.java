package org.patina.workbench.product;

import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.core.commands.ParameterizedCommand;
import org.eclipse.e4.ui.bindings.EBindingService;
import org.eclipse.jface.bindings.Binding;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.keys.IBindingService;

/** Hides those parts of an IDE that the activity in plugin.xml does not reach. */
final class IdeParts {
  private static final Pattern UNWANTED =
      Pattern.compile(
          "org\\.eclipse\\.(quickdiff\\..*|ui\\.("
              + String.join(
                  "|",
                  "project\\..*",
                  "file\\.(newQuickMenu|print|properties|refresh)",
                  "navigate\\.(openResource|showInQuickMenu)",
                  "views\\.showView",
                  "window\\.(quickAccess|spy|showKeyAssist|splitEditor|(next|previous)Perspective)",
                  "genericeditor\\.findReferences",
                  "edit\\.text\\.showRulerContextMenu")
              + "))");

  private IdeParts() {}

  static void hideActions(IWorkbenchPage page) {
    Stream.of("annotationNavigation", "navigation", "convertLineDelimitersTo")
        .forEach(set -> page.hideActionSet("org.eclipse.ui.edit.text.actionSet." + set));
  }

  static void freeKeys(IWorkbench workbench) {
    EBindingService keys = workbench.getService(EBindingService.class);
    for (Binding binding : workbench.getService(IBindingService.class).getBindings()) {
      ParameterizedCommand command = binding.getParameterizedCommand();
      if (command != null && UNWANTED.matcher(command.getId()).matches()) {
        keys.deactivateBinding(binding);
      }
    }
  }
}
