package org.patina.engine;

import java.util.ArrayList;
import java.util.List;

/**
 * Lists names in a sentence.
 *
 * @apiNote Internal.
 */
public final class Names {
  private static final int MOST = 6;

  private Names() {}

  /** As in "`Worn`, `Poor` and `Broken`". A long list is cut short. */
  public static String quoted(List<String> names) {
    List<String> shown = new ArrayList<>();
    names.stream().limit(MOST).forEach(name -> shown.add("`" + name + "`"));
    if (names.size() > MOST) {
      shown.add((names.size() - MOST) + " more");
    }
    return joined(shown, "and");
  }

  public static String joined(List<String> items, String conjunction) {
    int last = items.size() - 1;
    return last < 1
        ? String.join("", items)
        : String.join(", ", items.subList(0, last)) + " " + conjunction + " " + items.get(last);
  }
}
