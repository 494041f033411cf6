package org.patina.workbench.product;

import java.util.regex.Pattern;
import org.eclipse.core.commands.ParameterizedCommand;
import org.eclipse.e4.ui.bindings.EBindingService;
import org.eclipse.jface.bindings.Binding;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.keys.IBindingService;

/** Frees the keys that the platform binds to projects, builds and the other parts of an IDE. */
final class IdeKeys {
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

  private IdeKeys() {}

  static void unbind(IWorkbench workbench) {
    EBindingService keys = workbench.getService(EBindingService.class);
    for (Binding binding : workbench.getService(IBindingService.class).getBindings()) {
      ParameterizedCommand command = binding.getParameterizedCommand();
      if (command != null && UNWANTED.matcher(command.getId()).matches()) {
        keys.deactivateBinding(binding);
      }
    }
  }
}
