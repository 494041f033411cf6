package org.patina.diagram;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.patina.diagram.scene.Figure;
import org.patina.diagram.scene.Point;
import org.patina.diagram.scene.Shape;
import org.patina.editing.Address;
import org.patina.editing.Property;
import org.patina.editing.Slot;
import org.patina.model.Assembly;
import org.patina.model.Asset;
import org.patina.model.Component;
import org.patina.model.TransitionKind;

/**
 * The top of a picture.
 *
 * @param units what the numbers below mean
 * @param fault the problems of the file as a whole
 */
record Heading(Caption name, Optional<Caption> title, String units, Optional<Fault> fault) {
  static final double HEIGHT = 42;

  static Heading of(Source source, Optional<? extends Asset> asset) {
    Optional<Caption> title =
        Optional.ofNullable(source.model().getTitle())
            .map(Source::printable)
            .filter(text -> !text.isBlank())
            .map(text -> Caption.of(text, new Slot(Address.MODEL, Property.TITLE), text));
    Optional<Fault> fault = source.fault(source.model());
    return asset
        .map(
            it ->
                new Heading(
                    source.name(it, it instanceof Component ? "Component" : "System"),
                    title,
                    units(source, it),
                    fault))
        .orElseGet(
            () ->
                new Heading(
                    title.orElse(Caption.of("New model", Address.MODEL, "")),
                    Optional.empty(),
                    "",
                    fault));
  }

  private static String units(Source source, Asset asset) {
    List<String> facts = new ArrayList<>();
    if (asset instanceof Assembly system) {
      int parts = system.getParts().size();
      facts.add(
          parts == 0 ? "A system" : "A system of " + parts + (parts == 1 ? " part" : " parts"));
    }
    if (source.model().getTimeUnit() != null) {
      facts.add("Time unit: " + source.timeUnit());
    }
    if (has(asset, TransitionKind.RATE)) {
      facts.add("Arrows: rates per " + source.timeUnit());
    }
    if (has(asset, TransitionKind.PROBABILITY)) {
      facts.add("p: probability per step");
    }
    if (!source.currency().isBlank()) {
      facts.add("Costs in " + source.currency());
    }
    return String.join(" · ", facts);
  }

  private static boolean has(Asset asset, TransitionKind kind) {
    return asset instanceof Component component
        && component.getTransitions().stream().anyMatch(it -> it.getKind() == kind);
  }

  List<Figure> figures(Point corner, double width, Palette palette) {
    List<Figure> figures = new ArrayList<>();
    double room = width - Fault.BADGE - 8;
    Figure first =
        name.label(
            Type.TITLE,
            corner.plus(0, 11),
            Shape.Align.LEFT,
            title.isPresent() ? 0.6 * room : room,
            palette.ink());
    figures.add(first);
    double used = first.box().width() + 10;
    title.ifPresent(
        it ->
            figures.add(
                it.label(
                    Type.SUBTITLE,
                    corner.plus(used, 13),
                    Shape.Align.LEFT,
                    room - used,
                    palette.brand())));
    if (!units.isEmpty()) {
      figures.add(
          Caption.of(units, Address.MODEL, "")
              .label(Type.PLAIN, corner.plus(0, 32), Shape.Align.LEFT, width, palette.muted()));
    }
    fault.ifPresent(it -> figures.add(it.badge(corner.plus(width - 8, 12), palette)));
    return figures;
  }
}
