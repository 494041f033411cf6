package org.patina.fleet.register;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.patina.lang.value.ValueException;
import org.patina.lang.value.Values;
import org.patina.model.Component;
import org.patina.model.Dataset;
import org.patina.model.Model;
import org.patina.records.Spellings;
import org.patina.records.Vocabulary;
import org.patina.study.PatinaModel;

/** The model's components, as far as they bear on how a row is read. */
final class Kinds {
  /**
   * One of them.
   *
   * @param pastOne whether its wear is on a scale on which 85% might be 85 as well as 0.85
   */
  record Kind(String name, Vocabulary vocabulary, boolean pastOne) {}

  private final Spellings<Kind> byName = new Spellings<>();
  private final Optional<Kind> usual;

  Kinds(PatinaModel model, List<String> studies) {
    Model root = model.document().model().orElseThrow();
    List<Dataset> blocks = root.getDatasets();
    Map<Object, Kind> kinds = new HashMap<>();
    for (Component component : root.getComponents()) {
      var kind =
          new Kind(
              component.getName(), new Vocabulary(component, blocks), isPastOne(model, component));
      byName.put(kind.name, kind);
      kinds.put(component, kind);
    }
    List<Kind> studied =
        root.getStudies().stream()
            .filter(it -> studies.isEmpty() || studies.contains(it.getName()))
            .flatMap(it -> Optional.ofNullable(kinds.get(it.getAsset())).stream())
            .distinct()
            .toList();
    usual = studied.size() == 1 ? Optional.of(studied.get(0)) : Optional.empty();
  }

  private static boolean isPastOne(PatinaModel model, Component component) {
    if (component.getWear() == null) {
      return false;
    }
    try {
      Values values = Values.of(model.document().model().orElseThrow(), model.set());
      return Stream.of(component.getStartsAt(), component.getFailsAt())
          .anyMatch(end -> end != null && Math.abs(values.number(end)) > 1);
    } catch (ValueException leftToAStudy) {
      return true;
    }
  }

  /** The one that a cell names, or for an empty cell the only one that is studied. */
  Optional<Kind> find(String cell) {
    return cell.isEmpty() ? usual : byName.find(cell);
  }
}
