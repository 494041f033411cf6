package org.patina.fleet.register;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.patina.fleet.Asset;
import org.patina.fleet.Plan.Rejected;
import org.patina.records.Spellings;

/** Keeps one row of each asset, that of its latest inspection, whatever the order of the rows. */
final class Roll {
  /** One asset may have a row for each of its components. */
  private record Identity(String component, String name) implements Comparable<Identity> {
    @Override
    public int compareTo(Identity other) {
      int order = name.compareTo(other.name);
      return order != 0 ? order : component.compareTo(other.component);
    }
  }

  private final ArrayDeque<Asset> all = new ArrayDeque<>();

  void add(Asset asset) {
    all.add(asset);
  }

  /** Hands over every row to one or the other, and lets go of it. */
  void empty(Consumer<Asset> kept, Consumer<Rejected> leftOut) {
    BitSet suspects = suspects();
    Map<Identity, List<Asset>> namesakes = new LinkedHashMap<>();
    for (int at = 0; !all.isEmpty(); at++) {
      Asset asset = all.remove();
      if (suspects.get(at)) {
        namesakes.computeIfAbsent(identity(asset), unused -> new ArrayList<>(2)).add(asset);
      } else {
        kept.accept(asset);
      }
    }
    namesakes.values().forEach(rows -> choose(rows, kept, leftOut));
  }

  /** The places of the rows that share a hash. A map of all would take more room than the rows. */
  private BitSet suspects() {
    long[] hashes = new long[all.size()];
    int place = 0;
    for (Asset asset : all) {
      hashes[place] = (long) identity(asset).hashCode() << Integer.SIZE | place;
      place++;
    }
    Arrays.sort(hashes);
    var suspects = new BitSet();
    for (int at = 1; at < hashes.length; at++) {
      if (hashes[at] >> Integer.SIZE == hashes[at - 1] >> Integer.SIZE) {
        suspects.set((int) hashes[at]);
        suspects.set((int) hashes[at - 1]);
      }
    }
    return suspects;
  }

  private static Identity identity(Asset asset) {
    return new Identity(asset.component(), Spellings.folded(asset.name()));
  }

  private static void choose(List<Asset> rows, Consumer<Asset> kept, Consumer<Rejected> leftOut) {
    Asset latest =
        Collections.max(
            rows, Comparator.comparing(Asset::inspected).thenComparing(it -> -it.row()));
    Asset rival =
        rows.stream()
            .filter(it -> it.inspected().equals(latest.inspected()) && !agree(it, latest))
            .findFirst()
            .orElse(null);
    for (Asset asset : rows) {
      String cause;
      if (asset.inspected().isBefore(latest.inspected())) {
        cause =
            "Row "
                + latest.row()
                + " has a later inspection of this asset. Keep one row for each asset.";
      } else if (rival != null) {
        cause =
            "Rows "
                + latest.row()
                + " and "
                + rival.row()
                + " say different things of this asset on the same date. Keep the right one.";
      } else if (asset.row() != latest.row()) {
        cause = "It repeats row " + latest.row() + ". Remove it, or give it a name of its own.";
      } else {
        kept.accept(asset);
        continue;
      }
      leftOut.accept(new Rejected(asset.row(), asset.name(), cause));
    }
  }

  private static boolean agree(Asset one, Asset other) {
    boolean sameCondition =
        one.measure().isPresent()
            ? one.measure().equals(other.measure())
            : Spellings.folded(one.condition()).equals(Spellings.folded(other.condition()));
    return sameCondition
        && one.installed().equals(other.installed())
        && one.parameters().equals(other.parameters());
  }
}
