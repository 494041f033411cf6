package org.patina.workbench.text;

import java.util.Map;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModelExtension;
import org.eclipse.jface.text.source.ISourceViewer;

/** One set of annotations on a text, which is replaced as a whole. */
final class Marks {
  private final ISourceViewer viewer;
  private Annotation[] shown = new Annotation[0];

  Marks(ISourceViewer viewer) {
    this.viewer = viewer;
  }

  void show(Map<Annotation, Position> marks) {
    if ((shown.length > 0 || !marks.isEmpty())
        && viewer.getAnnotationModel() instanceof IAnnotationModelExtension model) {
      model.replaceAnnotations(shown, marks);
      shown = marks.keySet().toArray(Annotation[]::new);
    }
  }
}
