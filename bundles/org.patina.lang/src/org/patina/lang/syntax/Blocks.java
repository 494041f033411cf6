package org.patina.lang.syntax;

import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.Action;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Group;
import org.eclipse.xtext.Keyword;
import org.jspecify.annotations.Nullable;

/** Tells blocks of facts by the shape of the grammar, so that no list of them can go stale. */
public final class Blocks {
  private Blocks() {}

  /** Whether this is the repeated part of the file, or all that stands between two braces. */
  public static boolean isFacts(@Nullable AbstractElement part) {
    if (part == null || !GrammarUtil.isAnyCardinality(part)) {
      return false;
    }
    return sibling(part, -1) instanceof Keyword before
        ? before.getValue().equals("{")
        : sibling(part, -1) instanceof Action;
  }

  /** The element so many places further on in the same sequence, if there is one. */
  public static @Nullable AbstractElement sibling(AbstractElement element, int distance) {
    if (!(element.eContainer() instanceof Group group)) {
      return null;
    }
    int index = group.getElements().indexOf(element) + distance;
    return index >= 0 && index < group.getElements().size() ? group.getElements().get(index) : null;
  }
}
