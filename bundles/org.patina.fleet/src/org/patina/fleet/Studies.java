package org.patina.fleet;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.patina.engine.Names;
import org.patina.engine.Refusal;
import org.patina.lang.problem.Suggestions;
import org.patina.model.Component;
import org.patina.model.Study;
import org.patina.study.PatinaModel;

/** Finds the study that each component's assets follow. */
final class Studies {
  private final Map<String, Study> byAsset = new LinkedHashMap<>();
  private final List<String> assets = new ArrayList<>();
  private final List<String> likely;

  /**
   * Takes those asked for, and the first of each other component.
   *
   * @throws Refusal if the request does not fit the model
   */
  Studies(PatinaModel model, PlanRequest request) {
    List<Study> all = model.document().model().orElseThrow().getStudies();
    if (all.isEmpty()) {
      throw new Refusal(
          "The model has no study. Add one for each component, to say what its assets aim at.");
    }
    for (String name : request.studies()) {
      Study study =
          all.stream()
              .filter(it -> it.getName().equals(name))
              .findFirst()
              .orElseThrow(
                  () ->
                      new Refusal(
                          "There is no study `"
                              + name
                              + "`. The model has "
                              + Names.quoted(model.studyNames())
                              + "."));
      Study other = byAsset.put(requireComponent(study).getAsset().getName(), study);
      if (other != null && !other.getName().equals(name)) {
        throw new Refusal(
            "`"
                + other.getName()
                + "` and `"
                + name
                + "` both study `"
                + study.getAsset().getName()
                + "`, and an asset can follow only one. Choose one of them.");
      }
    }
    List<String> asked = List.copyOf(byAsset.keySet());
    request
        .policy()
        .ifPresent(
            policy -> {
              List<Study> offering =
                  all.stream().filter(it -> offers(model, it.getName(), policy)).toList();
              offering.forEach(it -> byAsset.putIfAbsent(it.getAsset().getName(), it));
              if (offering.stream().noneMatch(byAsset::containsValue)) {
                throw new Refusal(
                    "`"
                        + policy
                        + "` is neither a strategy nor a policy of the studies used. `patina solve` lists them.");
              }
            });
    all.forEach(it -> byAsset.putIfAbsent(it.getAsset().getName(), it));
    byAsset.values().stream()
        .filter(it -> it.getAsset() instanceof Component)
        .forEach(it -> assets.add(it.getAsset().getName()));
    likely = !asked.isEmpty() ? asked : assets.isEmpty() ? List.copyOf(byAsset.keySet()) : assets;
  }

  /** Whether a study can be solved under a strategy or policy of that name. */
  static boolean offers(PatinaModel model, String study, String policy) {
    return model.strategies().named(policy).isPresent()
        || model.document().model().orElseThrow().getStudies().stream()
            .filter(it -> it.getName().equals(study))
            .flatMap(it -> it.getPolicies().stream())
            .anyMatch(it -> it.getSolved() == null && policy.equals(it.getName()));
  }

  /**
   * The name of a component's study. The component may be left empty if there is no doubt.
   *
   * @throws Refusal if it has none
   */
  String of(String component) {
    if (component.isEmpty() && likely.size() > 1) {
      throw new Refusal(
          "Nothing says which component it is. Give one of "
              + Names.quoted(likely)
              + " in a column `component`.");
    }
    Study study = byAsset.get(component.isEmpty() ? likely.get(0) : component);
    if (study == null) {
      throw new Refusal(
          "No study is about `"
              + component
              + "`. "
              + Suggestions.closest(component, assets)
                  .map(it -> "Did you mean `" + it + "`?")
                  .orElse(
                      "Add one, or give one of "
                          + Names.quoted(List.copyOf(byAsset.keySet()))
                          + "."));
    }
    return requireComponent(study).getName();
  }

  private static Study requireComponent(Study study) {
    if (study.getAsset() instanceof Component) {
      return study;
    }
    throw new Refusal(
        "`"
            + study.getAsset().getName()
            + "` is a system, and a plan takes one component for each row. List its parts, and add a study of each of their components.");
  }
}
