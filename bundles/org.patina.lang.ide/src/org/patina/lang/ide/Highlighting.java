package org.patina.lang.ide;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.jspecify.annotations.Nullable;
import org.patina.lang.problem.Span;
import org.patina.lang.syntax.Lexeme;
import org.patina.lang.syntax.Role;
import org.patina.lang.value.CalendarUnit;
import org.patina.model.PatinaPackage.Literals;

/**
 * Colours words by what they mean where they stand, so a keyword used as a name looks like a name.
 */
public final class Highlighting {
  private static final Set<EStructuralFeature> UNITS =
      Set.of(
          Literals.MODEL__TIME_UNIT,
          Literals.USAGE__UNIT,
          Literals.DATASET__AGE_UNIT,
          Literals.USAGE__PERIOD,
          Literals.INTEREST__PERIOD,
          Literals.PER_UNIT__UNIT);

  /** A stretch of one colour. */
  public record Stroke(Span span, Tint tint) {}

  private Highlighting() {}

  /** In the order of the text. What is left out is plain. */
  public static List<Stroke> of(Symbols symbols) {
    var strokes = new ArrayList<Stroke>();
    List<Lexeme> words = symbols.sketch().words();
    for (int index = 0; index < words.size(); index++) {
      Span span = words.get(index).span();
      tint(symbols, index).ifPresent(tint -> strokes.add(new Stroke(span, tint)));
    }
    symbols.sketch().comments().forEach(span -> strokes.add(new Stroke(span, Tint.COMMENT)));
    strokes.sort(Comparator.comparingInt(stroke -> stroke.span.offset()));
    return strokes;
  }

  /** Whether a free word with this role is a unit. */
  static boolean isUnit(Role role) {
    return UNITS.stream().anyMatch(role::fills);
  }

  /** Whether a keyword is the unit of a number. A {@code data} block has other uses for some. */
  static boolean isCalendarUnit(Role keyword) {
    return CalendarUnit.named(keyword.rest()).isPresent()
        && !keyword.isIn(Literals.YEAR_COLUMNS)
        && !keyword.owner().equals(Literals.DATE_ORDER);
  }

  private static Optional<Tint> tint(Symbols symbols, int index) {
    Lexeme word = symbols.sketch().words().get(index);
    return switch (word.role().form()) {
      case KEYWORD -> Optional.of(isCalendarUnit(word.role()) ? Tint.NUMBER : Tint.KEYWORD);
      case NUMBER -> Optional.of(Tint.NUMBER);
      case TEXT -> Optional.of(Tint.TEXT);
      case NAME -> Optional.ofNullable(ofName(symbols, index, word));
      case SIGN -> Optional.of(Tint.NUMBER).filter(tint -> word.text().equals("%"));
      case FORMULA, UNREAD -> Optional.empty();
    };
  }

  private static @Nullable Tint ofName(Symbols symbols, int index, Lexeme word) {
    Role role = word.role();
    if (role.fills(Literals.NAMED__NAME)) {
      return Tint.DECLARATION;
    } else if (isUnit(role)) {
      return Tint.NUMBER;
    } else if (role.fills(Literals.STRATEGY_CALL__STRATEGY)
        || role.fills(Literals.SOLVED__STRATEGY)) {
      return Tint.CALL;
    }
    if (!(role.feature() instanceof EReference reference)) {
      return Tint.LABEL;
    }
    EClass kind = reference.getEReferenceType();
    if (Literals.SYMBOL.isSuperTypeOf(kind)) {
      return Variables.named(word.text()).isPresent() && symbols.meant(index).isEmpty()
          ? Tint.VARIABLE
          : Tint.PARAMETER;
    } else if (Literals.FINDING.isSuperTypeOf(kind)) {
      return Tint.STATE;
    }
    return Literals.ASSET.isSuperTypeOf(kind) || kind.equals(Literals.PART) ? null : Tint.CALL;
  }
}
