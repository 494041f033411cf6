package org.patina.lang.validation;

import java.util.List;
import java.util.stream.Stream;
import org.patina.model.Component;

/** The three ways in which a component can deteriorate. */
enum Kind {
  GRAPH("states"),
  WEAR("`wear`"),
  LIFETIME("a `lifetime`");

  private final String phrase;

  Kind(String phrase) {
    this.phrase = phrase;
  }

  /** Every kind that a component declares; a sound one has exactly one. */
  static List<Kind> declaredBy(Component component) {
    return Stream.of(values())
        .filter(
            kind ->
                switch (kind) {
                  case GRAPH -> !component.getStates().isEmpty();
                  case WEAR -> component.getWear() != null;
                  case LIFETIME -> component.getLifetime() != null;
                })
        .toList();
  }

  /** Fits after "a component with". */
  String phrase() {
    return phrase;
  }
}
