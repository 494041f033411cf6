package org.patina.workbench.text;

import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.hyperlink.AbstractHyperlinkDetector;
import org.eclipse.jface.text.hyperlink.IHyperlink;
import org.jspecify.annotations.Nullable;
import org.patina.lang.problem.Span;
import org.patina.workbench.OpenModel;

/** With Ctrl held, makes a name a link to its declaration. */
public final class Links extends AbstractHyperlinkDetector {
  @Override
  public IHyperlink @Nullable [] detectHyperlinks(
      ITextViewer viewer, IRegion region, boolean several) {
    int offset = region.getOffset();
    return OpenModel.of(viewer.getDocument())
        .flatMap(Texts::symbolsAtOnce)
        .flatMap(
            symbols ->
                symbols
                    .nameAt(offset)
                    .flatMap(
                        name ->
                            symbols
                                .definition(offset)
                                .filter(declared -> !declared.equals(name.span()))
                                .map(
                                    declared ->
                                        new IHyperlink[] {
                                          new ToDefinition(viewer, name.span(), declared)
                                        })))
        .orElse(null);
  }

  private record ToDefinition(ITextViewer viewer, Span use, Span declared) implements IHyperlink {
    @Override
    public IRegion getHyperlinkRegion() {
      return Texts.region(use);
    }

    @Override
    public @Nullable String getTypeLabel() {
      return null;
    }

    @Override
    public String getHyperlinkText() {
      return "Go to Definition";
    }

    @Override
    public void open() {
      Texts.show(viewer, declared);
    }
  }
}
