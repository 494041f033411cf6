package org.patina.study;

import java.util.List;
import java.util.stream.Stream;
import org.patina.model.Assembly;
import org.patina.model.Asset;
import org.patina.model.Component;
import org.patina.model.Part;
import org.patina.model.Study;

/** What a study is about. */
final class Assets {
  private Assets() {}

  /** The study's component, or each of its system's once. */
  static List<Component> components(Study study) {
    return study.getAsset() instanceof Assembly system
        ? system.getParts().stream().map(Part::getComponent).distinct().toList()
        : List.of((Component) study.getAsset());
  }

  /** The study's component, or its system and each of that one's components. */
  static List<Asset> all(Study study) {
    return Stream.<Asset>concat(Stream.of(study.getAsset()), components(study).stream())
        .distinct()
        .toList();
  }
}
