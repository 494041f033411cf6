package org.patina.editing.live;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.patina.editing.live.Features.Target;
import org.patina.engine.Refusal;
import org.patina.lang.Document;
import org.patina.lang.Language;
import org.patina.lang.problem.Lines;
import org.patina.lang.problem.Problem;
import org.patina.model.Input;
import org.patina.model.Model;
import org.patina.model.Named;
import org.patina.model.Negation;
import org.patina.model.NumberLiteral;
import org.patina.model.PatinaPackage.Literals;

/** Reads a new text back, and refuses it unless it says just what the live model holds. */
final class Proof {
  private static final String KEYWORD_FIX =
      " If a name there is also a keyword, such as `day` or `step`, choose another.";

  private final Revision revision;
  private final List<EObject> objects = new ArrayList<>();
  private final Map<EObject, EObject> readOf = new HashMap<>();

  Proof(Revision revision) {
    this.revision = revision;
  }

  void check(Model live, String text) {
    Document document = Language.parse(text);
    try {
      compare(live, document.model().orElseThrow(() -> unreadable(document)));
    } catch (Refusal refusal) {
      // Asking the parser about each new name is slow, so it waits until something is wrong.
      live.eAllContents().forEachRemaining(this::checkName);
      throw refusal;
    }
    objects.forEach(this::compareLinks);
  }

  private void checkName(EObject object) {
    String name = Features.name(object);
    if (object instanceof Named
        && !revision.written(object).map(Features::name).orElse("").equals(name)
        && Language.parse(
                object instanceof Input ? "def f(" + name + ") = 0" : "param " + name + " = 0")
            .model()
            .isEmpty()) {
      throw Mention.refusal(
          object,
          "has a name that is a reserved word, or holds a sign that is no letter. Choose another name.");
    }
  }

  private static Refusal unreadable(Document document) {
    Problem error =
        document.syntaxProblems().stream().filter(Problem::isError).findFirst().orElseThrow();
    var lines = new Lines(document.text());
    String line = lines.text(lines.line(error.span().offset())).strip();
    return new Refusal(
        "The changes would give the line `"
            + (line.length() > 120 ? line.substring(0, 120) + "..." : line)
            + "`, which cannot be read. "
            + error.message());
  }

  private void compare(EObject object, EObject read) {
    EObject part = read;
    // The language has no negative numbers, only a sign before a number.
    boolean signed = false;
    if (object instanceof NumberLiteral number
        && Spelling.isNegative(number.getValue())
        && read instanceof Negation sign) {
      part = sign.getOperand();
      signed = true;
    }
    if (!object.eClass().equals(part.eClass())) {
      throw misread(object);
    }
    objects.add(object);
    readOf.put(object, part);
    for (EAttribute attribute : object.eClass().getEAllAttributes()) {
      Object value = Features.value(part, attribute);
      if (signed && attribute.equals(Literals.NUMBER_LITERAL__VALUE)) {
        value = -((NumberLiteral) part).getValue();
      }
      if (!Objects.equals(Features.value(object, attribute), value)) {
        throw misread(object);
      }
    }
    for (EReference feature : object.eClass().getEAllContainments()) {
      List<EObject> children = Features.objects(object, feature);
      List<EObject> parts = Features.objects(part, feature);
      if (children.size() != parts.size()) {
        throw misread(object);
      }
      for (int i = 0; i < parts.size(); i++) {
        compare(children.get(i), parts.get(i));
      }
    }
  }

  private void compareLinks(EObject object) {
    for (EReference link : Features.links(object)) {
      List<EObject> meant = Features.objects(object, link);
      List<Target> found = Features.targets(Objects.requireNonNull(readOf.get(object)), link);
      if (found.size() != meant.size()) {
        found = Features.distinctTargets(Objects.requireNonNull(readOf.get(object)), link);
      }
      if (found.size() != meant.size()) {
        throw misread(object);
      }
      for (int i = 0; i < meant.size(); i++) {
        checkTarget(object, meant.get(i), found.get(i));
      }
    }
  }

  private void checkTarget(EObject user, EObject meant, Target found) {
    if (!Features.name(meant).equals(found.name())) {
      throw misread(user);
    }
    EObject declared = readOf.get(meant);
    // A name that was unknown may have been given a meaning.
    boolean sound =
        declared != null
            ? declared.equals(found.object())
            : !StandIns.isBuiltIn(meant) || StandIns.isBuiltIn(found.object());
    if (!sound) {
      throw Mention.refusal(
          user,
          "refers to "
              + Mention.of(meant)
              + (found.object().eIsProxy()
                  ? ", which cannot be named there. Have it refer to something else, or delete it."
                  : ", but there `"
                      + found.name()
                      + "` means something else. Rename one of the two."));
    }
  }

  private static Refusal misread(EObject object) {
    return Mention.refusal(object, "would be read back as something else." + KEYWORD_FIX);
  }
}
