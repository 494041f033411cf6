package org.patina.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.patina.engine.Numerals;
import org.patina.lang.diff.Change;
import org.patina.lang.diff.ModelDiff;
import org.patina.lang.problem.Lines;
import org.patina.lang.problem.Problem;
import org.patina.study.Diff;
import org.patina.study.DiffStudy;

/** A comparison of two versions for a reviewer: what has changed, and then what that does. */
public final class DiffReport {
  private static final int MOST_ITEMS = 8;
  private static final int MOST_CHANGES = 50;
  private static final int LONGEST_VALUE = 160;

  /** A version's name, and the lines of its text. */
  public record Source(String name, Lines lines) {}

  private final DiffPage page;
  private final Diff diff;

  private DiffReport(DiffPage page, Diff diff) {
    this.page = page;
    this.diff = diff;
  }

  public static String text(Diff diff, Source old, Source current) {
    return new DiffReport(new DiffTextPage(), diff).write(old, current);
  }

  public static String markdown(Diff diff, Source old, Source current) {
    return new DiffReport(new DiffMarkdownPage(), diff).write(old, current);
  }

  /** As in "+14.3%". */
  static String signed(double percent) {
    return percent == 0 ? "0%" : (percent > 0 ? "+" : "") + Figures.percent(percent / 100);
  }

  private String write(Source old, Source current) {
    boolean added = diff.before().empty() && !diff.after().empty();
    boolean deleted = diff.after().empty() && !diff.before().empty();
    page.title(
        added || deleted || old.name().equals(current.name())
            ? page.code(deleted ? old.name() : current.name())
            : page.code(old.name()) + " → " + page.code(current.name()));
    if (added || deleted) {
      page.sentence(added ? "The model is new." : "The model has been deleted.");
    }
    errors("old", diff.before(), old.lines());
    errors("new", diff.after(), current.lines());
    if (!diff.compared()) {
      page.gap();
      page.sentence("No changes can be listed until both versions can be read.");
    } else if (diff.changes().stream().allMatch(DiffReport::keepsMeaning)) {
      page.sentence("No change in meaning.");
    }
    Map<String, List<Change>> parts = new LinkedHashMap<>();
    diff.changes().forEach(it -> parts.computeIfAbsent(it.part(), k -> new ArrayList<>()).add(it));
    parts.forEach(this::part);
    stored();
    studies();
    return page.finish();
  }

  private static boolean keepsMeaning(Change change) {
    return change.kind() == Change.Kind.RENAMED || change.kind() == Change.Kind.REWRITTEN;
  }

  private void errors(String version, Diff.Side side, Lines lines) {
    List<Problem> errors = side.errors();
    if (errors.isEmpty()) {
      return;
    }
    page.gap();
    page.sentence(
        "The "
            + version
            + " version has "
            + (errors.size() == 1 ? "an error" : errors.size() + " errors")
            + ", so it is not solved:");
    for (Problem error : errors.subList(0, Math.min(MOST_ITEMS, errors.size()))) {
      page.item(
          "Line " + lines.line(error.span().offset()) + ": " + page.plain(error.message()),
          List.of());
    }
    page.gap();
  }

  private void part(String name, List<Change> changes) {
    page.group(page.plain(name));
    for (Change change : changes.subList(0, Math.min(MOST_CHANGES, changes.size()))) {
      List<String> details = new ArrayList<>();
      change.note().ifPresent(note -> details.add(page.plain(note)));
      if (!change.feeds().isEmpty()) {
        details.add(page.plain("Feeds: " + some(change.feeds()) + "."));
      }
      page.item(page.plain(change.item()) + ": " + what(change), details);
    }
    if (changes.size() > MOST_CHANGES) {
      page.item(
          "and "
              + (changes.size() - MOST_CHANGES)
              + " more, which "
              + page.code("--format json")
              + " lists",
          List.of());
    }
  }

  private String what(Change change) {
    Change.Value before = change.before().orElse(null);
    Change.Value after = change.after().orElse(null);
    if (before == null || after == null) {
      Change.Value only = change.after().or(change::before).orElseThrow();
      if (only.text().equals(change.item())) {
        return change.kind().key();
      }
      return change.kind().key() + (before == null ? ", " : ", was ") + value(only, true);
    }
    String both =
        value(before, !before.unit().equals(after.unit()) || !isNumber(before))
            + " → "
            + value(after, true);
    return switch (change.kind()) {
      case RENAMED -> "renamed from " + value(before, true);
      case REWRITTEN -> "rewritten to the same value, " + both;
      case REORDERED -> "in another order, " + both;
      default ->
          both
              + (change.percent().isPresent()
                  ? " (" + signed(change.percent().getAsDouble()) + ")"
                  : "");
    };
  }

  private static boolean isNumber(Change.Value value) {
    return value.text().matches("-? ?[\\d.]+([eE][-+]?\\d+)?");
  }

  private String value(Change.Value value, boolean withUnit) {
    String text = value.text();
    if (text.codePointCount(0, text.length()) > LONGEST_VALUE) {
      text = text.substring(0, text.offsetByCodePoints(0, LONGEST_VALUE)) + " ...";
    }
    String unit = value.unit().isEmpty() || !withUnit ? "" : " " + page.plain(value.unit());
    boolean telling = isNumber(value) || text.matches("[\\d.]+ ?%");
    return value.number().isEmpty() || telling
        ? page.code(text) + unit
        : page.code(text) + " (= " + Numerals.brief(value.number().getAsDouble()) + unit + ")";
  }

  private void stored() {
    ModelDiff.Stored stored = diff.stored();
    List<String> facts = new ArrayList<>();
    count(facts, stored.changed(), "changed");
    count(facts, stored.added(), "added");
    count(facts, stored.removed(), "removed");
    int stale = diff.after().stale();
    count(facts, stale, "stale");
    if (!facts.isEmpty()) {
      page.gap();
      page.sentence(
          "Stored "
              + page.code("@solved")
              + " policies: "
              + String.join(", ", facts)
              + (stale > 0 ? ". Run " + page.code("patina solve --write") + "." : "."));
    }
  }

  private static void count(List<String> facts, int count, String what) {
    if (count > 0) {
      facts.add(count + " " + what);
    }
  }

  private void studies() {
    Map<DiffStudy.Status, List<String>> unsolved = new TreeMap<>();
    for (DiffStudy study : diff.studies()) {
      if (study.before().isEmpty() && study.after().isEmpty()) {
        unsolved.computeIfAbsent(study.status(), it -> new ArrayList<>()).add(study.name());
      }
    }
    page.gap();
    unsolved.forEach(
        (status, names) -> {
          String lead =
              switch (status) {
                case ADDED -> "Added studies, not solved: ";
                case REMOVED -> "Removed studies, not solved: ";
                case AFFECTED -> "Affected studies, not solved: ";
                case UNAFFECTED -> "Unaffected studies: ";
                case UNKNOWN -> "Studies that cannot be compared: ";
              };
          page.sentence(lead + page.plain(String.join(", ", names)) + ".");
        });
    for (DiffStudy study : diff.studies()) {
      if (study.before().isPresent() || study.after().isPresent()) {
        new DiffStudyText(page, study).write();
      }
    }
  }

  private static String some(List<String> items) {
    return items.size() <= MOST_ITEMS
        ? String.join("; ", items)
        : String.join("; ", items.subList(0, MOST_ITEMS))
            + "; and "
            + (items.size() - MOST_ITEMS)
            + " more";
  }
}
