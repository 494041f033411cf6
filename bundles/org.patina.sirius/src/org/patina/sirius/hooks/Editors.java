package org.patina.sirius.hooks;

import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.PlatformUI;
import org.patina.sirius.bridge.Notation;
import org.patina.sirius.bridge.Unseen;
import org.patina.sirius.resource.PatinaResource;

/** Tidies up after Sirius' editors, once the transaction that is under way has ended. */
final class Editors {
  private Editors() {}

  /** Moving the end of an arrow mutes the selection until a commit, which a refusal never makes. */
  static void resumeSelecting() {
    later("enableFireNotification", editor -> Unseen.call(editor, "enableFireNotification"));
  }

  /** An editor whose file has left the session keeps all other diagrams from opening. */
  static void closeOrphans() {
    later(
        "getRepresentation",
        editor -> {
          if (Unseen.call(editor, "getRepresentation") instanceof EObject shown
              && Notation.child(shown, "target").map(EObject::eResource).orElse(null)
                  instanceof PatinaResource file
              && file.getResourceSet() == null) {
            editor.getSite().getPage().closeEditor(editor, false);
          }
        });
  }

  /** Does a step to each open editor that has a method. */
  private static void later(String method, Consumer<IEditorPart> step) {
    if (PlatformUI.isWorkbenchRunning()) {
      PlatformUI.getWorkbench()
          .getDisplay()
          .asyncExec(() -> open().filter(it -> has(it, method)).toList().forEach(step));
    }
  }

  static boolean has(Object target, String method) {
    return Stream.of(target.getClass().getMethods()).anyMatch(it -> it.getName().equals(method));
  }

  private static Stream<IEditorPart> open() {
    return Stream.of(PlatformUI.getWorkbench().getWorkbenchWindows())
        .flatMap(window -> Stream.of(window.getPages()))
        .flatMap(page -> Stream.of(page.getEditorReferences()))
        .map(it -> it.getEditor(false))
        .filter(Objects::nonNull);
  }
}
