package org.patina.dossier.section;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.patina.dossier.family.BeliefPicture;
import org.patina.dossier.family.IntervalPictures;
import org.patina.dossier.family.LifePictures;
import org.patina.dossier.family.ThresholdPictures;
import org.patina.dossier.page.Block;
import org.patina.engine.blueprint.Blueprint;
import org.patina.engine.policy.Policy;
import org.patina.report.Figures;
import org.patina.study.Result;

/** The pictures that suit the kind of component, and the family of the policy. */
public final class FamilySection {
  private FamilySection() {}

  public static List<Block> of(Subject subject) {
    return Stream.concat(ofComponent(subject).stream(), ofPolicy(subject).stream()).toList();
  }

  /**
   * How the component fails if it is left alone, under the values that the result was priced at.
   */
  public static List<Block> ofComponent(Subject subject) {
    return subject.isOfSystem()
        ? List.of()
        : LifePictures.of(subject.result().subject().blueprint(), subject.figures());
  }

  /**
   * The result's policy or, if its family has no pictures, the study's best that has. Empty if none
   * has.
   */
  public static List<Block> ofPolicy(Subject subject) {
    // These pictures are of one component, under rules that never change.
    if (subject.isOfSystem() || subject.hasHorizon()) {
      return List.of();
    }
    Optional<List<Block>> own = pictures(subject.result(), subject.figures());
    if (own.isPresent()) {
      return own.get();
    }
    for (Result other : subject.study().results()) {
      List<Block> blocks = pictures(other, subject.figures()).orElse(List.of());
      if (blocks.stream().anyMatch(Block.Exhibit.class::isInstance)) {
        return credited(blocks, other);
      }
    }
    return List.of();
  }

  private static Optional<List<Block>> pictures(Result result, Figures figures) {
    Blueprint blueprint = result.subject().blueprint();
    Policy policy = result.subject().policy();
    if (BeliefPicture.suits(blueprint, policy)) {
      return Optional.of(BeliefPicture.of(blueprint, policy, figures));
    }
    if (ThresholdPictures.suit(blueprint, policy)) {
      return Optional.of(
          ThresholdPictures.of(blueprint, policy, result.subject().objective(), figures));
    }
    return IntervalPictures.suit(blueprint, policy)
        ? Optional.of(IntervalPictures.of(blueprint, policy, figures))
        : Optional.empty();
  }

  /** The workbench shows exhibits alone, so each title says whose policy it is. */
  private static List<Block> credited(List<Block> blocks, Result other) {
    String name =
        other.search().isEmpty() ? "your policy " + other.name() : other.name().replace('_', ' ');
    List<Block> all = new ArrayList<>();
    all.add(new Block.Sentences("For comparison, this is how another option works: " + name + "."));
    for (Block block : blocks) {
      all.add(
          block instanceof Block.Exhibit it
              ? new Block.Exhibit(
                  it.title() + ", under " + name, it.finding(), it.wide(), it.picture())
              : block);
    }
    return all;
  }
}
