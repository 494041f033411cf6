package org.patina.lang.format;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.TreeMap;
import org.eclipse.xtext.formatting2.FormatterRequest;
import org.eclipse.xtext.formatting2.IFormatter2;
import org.eclipse.xtext.formatting2.regionaccess.IHiddenRegion;
import org.eclipse.xtext.formatting2.regionaccess.ITextRegionAccess;
import org.eclipse.xtext.formatting2.regionaccess.ITextReplacement;
import org.eclipse.xtext.util.ITextRegion;
import org.patina.lang.Document;
import org.patina.lang.Language;
import org.patina.lang.edit.TextEdit;
import org.patina.lang.problem.Span;

/** Gives the standard layout to Xtext's own tools, such as its serializer. */
final class RegionFormatter implements IFormatter2 {
  /** What stands between two words, and where it is in the text that is formatted. */
  private record Gap(IHiddenRegion region, int start, String text) {}

  @Override
  public List<ITextReplacement> format(FormatterRequest request) {
    ITextRegionAccess access = request.getTextRegionAccess();
    var text = new StringBuilder();
    var gaps = new ArrayList<Gap>();
    for (IHiddenRegion region = access.regionForRootEObject().getPreviousHiddenRegion();
        region != null;
        region = region.getNextHiddenRegion()) {
      // The serializer leaves nothing between the words of a part that has never been written.
      String gap = region.isUndefined() && region.getText().isEmpty() ? " " : region.getText();
      gaps.add(new Gap(region, text.length(), gap));
      text.append(gap)
          .append(
              region.getNextSemanticRegion() == null
                  ? ""
                  : region.getNextSemanticRegion().getText());
    }
    Document document = Language.parse(text.toString());
    var edits = new TreeMap<Integer, TextEdit>();
    if (document.model().isPresent()) {
      Formatter.edits(document).forEach(edit -> edits.put(edit.span().offset(), edit));
    }
    var replacements = new ArrayList<ITextReplacement>();
    for (Gap gap : gaps) {
      String wanted =
          TextEdit.apply(
              gap.text,
              edits.subMap(gap.start, true, gap.start + gap.text.length(), true).values().stream()
                  .map(
                      edit ->
                          new TextEdit(
                              new Span(edit.span().offset() - gap.start, edit.span().length()),
                              edit.replacement()))
                  .toList());
      if (!wanted.equals(gap.region.getText()) && isAskedFor(gap.region, request)) {
        replacements.add(gap.region.replaceWith(wanted));
      }
    }
    return replacements;
  }

  private static boolean isAskedFor(IHiddenRegion gap, FormatterRequest request) {
    Collection<ITextRegion> parts = request.getRegions();
    return (gap.isUndefined() || !request.isFormatUndefinedHiddenRegionsOnly())
        && (parts.isEmpty() || parts.stream().anyMatch(part -> part.contains(gap)));
  }
}
