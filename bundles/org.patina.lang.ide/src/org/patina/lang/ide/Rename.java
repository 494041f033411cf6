package org.patina.lang.ide;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.patina.editing.Address;
import org.patina.editing.Addresses;
import org.patina.editing.Change;
import org.patina.editing.Gesture;
import org.patina.editing.Gestures;
import org.patina.editing.Property;
import org.patina.editing.Slot;
import org.patina.engine.Refusal;
import org.patina.lang.Document;
import org.patina.lang.Language;
import org.patina.lang.edit.TextEdit;
import org.patina.lang.problem.Span;
import org.patina.lang.scoping.Spans;
import org.patina.lang.syntax.Lexeme;
import org.patina.model.Model;
import org.patina.model.PatinaPackage.Literals;

/** Gives something another name, wherever it is written. */
public final class Rename {
  private Rename() {}

  /**
   * Renames what the name at an offset declares or refers to, in a text without syntax errors.
   *
   * @throws Refusal with the cause and the fix, if the model would not mean the same afterwards
   */
  public static Change at(Document document, int offset, String name) {
    Model model =
        document
            .model()
            .orElseThrow(() -> new Refusal("The text has a syntax error. Correct it first."));
    Symbols symbols = Symbols.of(document.text());
    Span declared =
        symbols
            .definition(offset)
            .orElseThrow(() -> new Refusal("Put the caret on a name that this model declares."));
    var addresses = new Addresses(model);
    Address address = addresses.at(declared.offset());
    boolean addressed =
        address.kind() != Address.Kind.MODEL
            && addresses.find(address).map(Spans::of).equals(Optional.of(declared));
    List<TextEdit> edits =
        addressed
            ? Gestures.apply(document, new Gesture.Fill(new Slot(address, Property.NAME), name))
                .edits()
            : checked(
                symbols,
                symbols.occurrences(offset).stream().map(span -> new TextEdit(span, name)).toList(),
                declared,
                name);
    return new Change("Rename", edits, Optional.empty());
  }

  private static List<TextEdit> checked(
      Symbols before, List<TextEdit> edits, Span declared, String name) {
    String text = TextEdit.apply(before.sketch().text(), edits);
    Symbols after = Symbols.of(text);
    List<Lexeme> words = before.sketch().words();
    int index = before.sketch().wordAt(declared.offset()).orElseThrow();
    if (Language.parse(text).model().isEmpty()
        || after.sketch().words().size() != words.size()
        || !after.sketch().words().get(index).text().equals(name)) {
      throw new Refusal(
          (name.isEmpty()
                  ? "A name cannot be empty."
                  : Evaluations.code(name, 40) + " cannot be a name here.")
              + " Use letters, digits and `_` without spaces, start with a letter, and avoid reserved words.");
    }
    Symbols.Declared renamed = after.meant(index).orElseThrow();
    boolean changesMeaning =
        IntStream.range(0, words.size())
            .anyMatch(
                at ->
                    !before
                        .meant(at)
                        .map(Symbols.Declared::index)
                        .equals(after.meant(at).map(Symbols.Declared::index)));
    if (changesMeaning
        || after.hasRival(renamed)
        || (renamed.isA(Literals.SETTING) && Variables.named(name).isPresent())) {
      throw new Refusal("`" + name + "` already means something else here. Choose another name.");
    }
    return edits;
  }
}
