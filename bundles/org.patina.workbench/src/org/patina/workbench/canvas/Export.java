package org.patina.workbench.canvas;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Shell;
import org.patina.diagram.Diagram;
import org.patina.diagram.Look;
import org.patina.diagram.Overlay;
import org.patina.diagram.PictureFormat;
import org.patina.diagram.scene.Scene;
import org.patina.engine.Refusal;
import org.patina.lang.file.FileException;
import org.patina.lang.file.WholeFile;
import org.patina.workbench.Background;
import org.patina.workbench.OpenModel;
import org.patina.workbench.SaveDialog;

/** Saves the diagram as a picture, in the light colours that suit a document. */
final class Export {
  private Export() {}

  static void ask(Shell shell, OpenModel model, Picture shown, boolean actionArrows) {
    Optional<Path> file =
        SaveDialog.ask(shell, "Export Diagram", model.path(), List.of("svg", "png"));
    Optional<Overlay> overlay =
        model.overlay().filter(it -> it.study().asset().equals(shown.component()));
    file.ifPresent(
        path ->
            model.ask(
                reading ->
                    reading
                        .addresses()
                        .map(
                            any ->
                                Diagram.of(
                                    reading.document(),
                                    shown.component(),
                                    List.of(),
                                    overlay,
                                    new Look(false, actionArrows))),
                diagram ->
                    diagram.ifPresent(
                        it ->
                            write(shell, path, () -> it.scene(it.completed(shown.positions()))))));
  }

  private static void write(Shell shell, Path file, Supplier<Scene> scene) {
    Job.create(
            "Exporting " + file.getFileName(),
            monitor -> {
              try {
                WholeFile.write(file, PictureFormat.of(file).orElseThrow().bytes(scene.get()));
              } catch (FileException e) {
                complain(
                    shell,
                    "The picture cannot be written: " + e.getMessage() + ". Choose another place.");
              } catch (Refusal refusal) {
                complain(shell, refusal.reason());
              }
              return Status.OK_STATUS;
            })
        .schedule();
  }

  private static void complain(Shell shell, String message) {
    Background.onScreen(() -> MessageDialog.openError(shell, "Export Diagram", message));
  }
}
