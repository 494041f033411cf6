package org.patina.workbench.text;

import java.util.HashMap;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.ISourceViewer;
import org.patina.lang.problem.Problem;
import org.patina.workbench.OpenModel;
import org.patina.workbench.Reading;

/** Marks each problem in the text and its rulers, and gives the text its hover. */
public final class Squiggles extends Companion {
  /** More would slow typing down, and tell nothing new. */
  static final int MOST = 500;

  @Override
  void start(ISourceViewer text, OpenModel model) {
    Brackets.partition(model.document());
    // A hover from the extension point would be shown below the platform's, which repeats the
    // problem, reads its message as HTML and offers no fix.
    text.setTextHover(new Hover(), IDocument.DEFAULT_CONTENT_TYPE);
    var marks = new Marks(text);
    model.listen(
        new OpenModel.Listener() {
          @Override
          public void read(Reading reading) {
            var all = new HashMap<Annotation, Position>();
            for (Problem problem : reading.problems().stream().limit(MOST).toList()) {
              String type =
                  "org.eclipse.ui.workbench.texteditor."
                      + (problem.isError() ? "error" : "warning");
              all.put(
                  new Annotation(type, false, Note.wrapped(problem.message())),
                  new Position(problem.span().offset(), problem.span().length()));
            }
            marks.show(all);
          }
        });
  }
}
