package org.patina.study;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The rules that only one of two policies has. Order counts, so one that has moved is in both. */
record DiffRules(List<String> gone, List<String> come) {
  /**
   * Compares two policies.
   *
   * @param renamed the old rules, line for line, with the new version's names
   */
  static DiffRules of(List<String> olds, List<String> renamed, List<String> news) {
    Map<String, Integer> places = new HashMap<>();
    IntStream.range(0, news.size()).forEach(at -> places.putIfAbsent(news.get(at), at));
    // No rule of a policy is there twice, so the longest common run is the longest rising one.
    record Run(int old, int current, @Nullable Run earlier) {}
    TreeMap<Integer, Run> ends = new TreeMap<>();
    for (int at = 0; at < renamed.size(); at++) {
      Integer place = places.get(renamed.get(at));
      if (place != null) {
        Map.Entry<Integer, Run> shorter = ends.lowerEntry(place);
        Integer beaten = ends.ceilingKey(place);
        if (beaten != null) {
          ends.remove(beaten);
        }
        ends.put(place, new Run(at, place, shorter == null ? null : shorter.getValue()));
      }
    }
    List<String> gone = new ArrayList<>(olds);
    List<String> come = new ArrayList<>(news);
    for (Run run = ends.isEmpty() ? null : ends.lastEntry().getValue();
        run != null;
        run = run.earlier) {
      gone.remove(run.old);
      come.remove(run.current);
    }
    return new DiffRules(List.copyOf(gone), List.copyOf(come));
  }
}
