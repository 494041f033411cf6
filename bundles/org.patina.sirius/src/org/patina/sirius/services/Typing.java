package org.patina.sirius.services;

import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;
import org.patina.diagram.Tile;
import org.patina.editing.Address;
import org.patina.editing.Gesture;
import org.patina.editing.Gestures;
import org.patina.editing.Property;
import org.patina.editing.Slot;
import org.patina.sirius.resource.LiveText;

/** Types over labels and cells. */
public final class Typing {
  private static final Pattern ASSIGNMENT = Pattern.compile("(?s)\\s*([^\\s=<>!]+)\\s*=(?!=)(.*)");
  private static final Pattern KIND = Pattern.compile("(?s)\\s*(rate|probability)\\s+(.*)");

  /** What the user finds in the field: the value as it is written, and a parameter's name too. */
  public String typed(EObject object) {
    return LiveText.of(object)
        .map(LiveText::snapshot)
        .flatMap(
            snapshot ->
                snapshot
                    .tile(object)
                    .flatMap(Tile::slot)
                    .map(
                        slot ->
                            (isOf(slot, Address.Kind.PARAMETER) ? slot.owner().name() + " = " : "")
                                + Gestures.text(snapshot.document(), slot)))
        .orElse("");
  }

  /** A parameter takes {@code name = value}, and a transition also {@code probability 0.1}. */
  public EObject type(EObject object, @Nullable String text) {
    String typed = Objects.requireNonNullElse(text, "");
    return Edit.on(
        object,
        edit ->
            edit.snapshot()
                .tile(object)
                .flatMap(Tile::slot)
                .ifPresent(it -> fill(edit, it, typed)));
  }

  private static void fill(Edit edit, Slot slot, String typed) {
    boolean parameter = isOf(slot, Address.Kind.PARAMETER);
    Matcher both = (parameter ? ASSIGNMENT : KIND).matcher(typed);
    if ((parameter || isOf(slot, Address.Kind.TRANSITION)) && both.matches()) {
      edit.apply(new Gesture.Fill(slot, both.group(2)));
      var other = new Slot(slot.owner(), parameter ? Property.NAME : Property.KIND);
      edit.apply(new Gesture.Fill(other, both.group(1)));
    } else {
      edit.apply(new Gesture.Fill(slot, typed));
    }
  }

  private static boolean isOf(Slot slot, Address.Kind kind) {
    return slot.owner().kind() == kind && slot.property() == Property.VALUE;
  }
}
