package org.patina.lang.diff;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.patina.model.Model;
import org.patina.model.Named;
import org.patina.model.PatinaPackage.Literals;
import org.patina.model.Reading;
import org.patina.model.State;
import org.patina.model.Transition;

/**
 * Says which named part of the new version each one of the old has become: that of the same name,
 * or else one that is made and used much like it. A wrong guess hides nothing, because all that
 * differs between the two is still reported.
 */
final class Counterparts {
  /** The share of their clues that two parts must have in common. */
  private static final double ALIKE = 0.5;

  /** Beyond this many possible pairs, only parts with the very same clues are paired. */
  private static final long MOST_PAIRS = 100_000;

  /** The parts of one list that have no counterpart yet. */
  private record Leftovers(List<Named> gone, List<Named> come) {}

  private record Guess(Named gone, Named come, double likeness) {}

  private final Version before;
  private final Version after;
  private final Map<EObject, Named> forward = new HashMap<>();
  private final Map<EObject, Named> backward = new HashMap<>();
  private final List<Leftovers> leftovers = new ArrayList<>();
  private final Spelling masked = new Spelling(this::nameIfKnown);

  Counterparts(Version before, Version after) {
    this.before = before;
    this.after = after;
    pairContents(before.model(), after.model());
    // Each pair is a clue to further ones.
    for (int known = -1; known < forward.size(); ) {
      known = forward.size();
      List.copyOf(leftovers).forEach(this::guess);
    }
  }

  Optional<Named> now(EObject old) {
    return Optional.ofNullable(forward.get(old));
  }

  Optional<Named> formerly(EObject current) {
    return Optional.ofNullable(backward.get(current));
  }

  /** The name in the new version, for a part of either. */
  String name(Named part) {
    return forward.getOrDefault(part, part).getName();
  }

  private String nameIfKnown(Named part) {
    boolean builtIn = !(EcoreUtil.getRootContainer(part) instanceof Model);
    return builtIn || isPaired(part) ? name(part) : "?";
  }

  private boolean isPaired(Named part) {
    return forward.containsKey(part) || backward.containsKey(part);
  }

  private void pair(Named old, Named current) {
    forward.put(old, current);
    backward.put(current, old);
    pairContents(old, current);
  }

  private void pairContents(EObject old, EObject current) {
    for (EReference feature : old.eClass().getEAllContainments()) {
      if (Literals.NAMED.isSuperTypeOf(feature.getEReferenceType())) {
        var rest = new Leftovers(named(old, feature), named(current, feature));
        pairEqual(rest, Named::getName);
        leftovers.add(rest);
      }
    }
  }

  private static List<Named> named(EObject owner, EReference feature) {
    return new ArrayList<>(
        Version.ownParts(owner, feature).stream().map(Named.class::cast).toList());
  }

  private void pairEqual(Leftovers rest, java.util.function.Function<Named, Object> key) {
    Map<Object, Deque<Named>> waiting = new HashMap<>();
    rest.come.forEach(
        it -> waiting.computeIfAbsent(key.apply(it), k -> new ArrayDeque<>()).add(it));
    for (Named old : rest.gone) {
      Deque<Named> equal = waiting.get(key.apply(old));
      if (equal != null && !equal.isEmpty()) {
        pair(old, equal.remove());
      }
    }
    rest.gone.removeIf(this::isPaired);
    rest.come.removeIf(this::isPaired);
  }

  private void guess(Leftovers rest) {
    if (rest.gone.isEmpty() || rest.come.isEmpty()) {
      return;
    }
    Map<Named, Set<String>> clues = new HashMap<>();
    rest.gone.forEach(it -> clues.put(it, clues(it, before)));
    rest.come.forEach(it -> clues.put(it, clues(it, after)));
    pairEqual(rest, it -> List.of(it.eClass(), clues.getOrDefault(it, Set.of())));
    if ((long) rest.gone.size() * rest.come.size() > MOST_PAIRS) {
      return;
    }
    List<Guess> guesses = new ArrayList<>();
    for (Named gone : rest.gone) {
      Set<String> ours = clues.getOrDefault(gone, Set.of());
      for (Named come : rest.come) {
        Set<String> theirs = clues.getOrDefault(come, Set.of());
        double shared = 2.0 * ours.stream().filter(theirs::contains).count();
        double likeness = shared / (ours.size() + theirs.size());
        if (gone.eClass().equals(come.eClass()) && likeness >= ALIKE) {
          guesses.add(new Guess(gone, come, likeness));
        }
      }
    }
    guesses.sort(Comparator.comparingDouble(Guess::likeness).reversed());
    for (Guess guess : guesses) {
      if (!isPaired(guess.gone) && !isPaired(guess.come)) {
        pair(guess.gone, guess.come);
      }
    }
    rest.gone.removeIf(this::isPaired);
    rest.come.removeIf(this::isPaired);
  }

  /** What a part holds and where it is used, without the names that are still in doubt. */
  private Set<String> clues(Named part, Version version) {
    Set<String> clues = new HashSet<>();
    for (EStructuralFeature feature : part.eClass().getEAllStructuralFeatures()) {
      if (feature instanceof EReference reference && reference.isContainment()) {
        for (EObject child : Version.ownParts(part, feature)) {
          clues.add(feature.getName() + masked.of(child));
          if (child instanceof Named named) {
            clues.add("holds " + named.getName());
          }
        }
      } else if (part.eIsSet(feature) && !feature.equals(Literals.NAMED__NAME)) {
        clues.add(feature.getName() + masked.of(part, feature));
      }
    }
    List<?> siblings = Written.entries(part.eContainer(), part.eContainingFeature());
    if (Spelling.orderCounts(part.eContainingFeature())) {
      clues.add("place " + siblings.indexOf(part));
    } else if (part instanceof State && part.equals(siblings.get(0))) {
      clues.add("first");
    }
    for (Version.Use use : version.uses(part)) {
      String place = use.feature().getName() + path(use.owner());
      clues.add(place);
      if (use.owner() instanceof Transition || use.owner() instanceof Reading) {
        clues.add(place + masked.of(use.owner()));
      }
    }
    return clues;
  }

  private String path(EObject place) {
    var path = new StringBuilder();
    for (EObject at = place; at.eContainer() != null; at = at.eContainer()) {
      if (at instanceof Named named) {
        path.append(nameIfKnown(named));
      } else if (at instanceof Transition) {
        path.append(masked.of(at, Literals.TRANSITION__SOURCE));
        path.append(masked.of(at, Literals.TRANSITION__TARGET));
      }
      path.append('/').append(at.eContainingFeature().getName());
    }
    return path.toString();
  }
}
