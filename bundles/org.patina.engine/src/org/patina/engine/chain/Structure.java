package org.patina.engine.chain;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;

/** Which nodes of a chain lead to each other: Tarjan's strong components, without recursion. */
public final class Structure {
  private final Spread[] rows;
  private final int[] group;
  private final int[] postorder;
  private int groups;

  public Structure(Spread[] rows) {
    this.rows = rows.clone();
    int size = rows.length;
    group = new int[size];
    postorder = new int[size];
    Arrays.fill(group, -1);
    search();
  }

  /** The node's strong component. An edge never leads to a group with a higher number. */
  public int group(int node) {
    return group[node];
  }

  /** The groups that nothing leaves, each in ascending order. */
  public List<int[]> closedGroups() {
    boolean[] open = new boolean[groups];
    for (int node = 0; node < rows.length; node++) {
      for (int entry = 0; entry < rows[node].size(); entry++) {
        open[group[node]] |= group[rows[node].node(entry)] != group[node];
      }
    }
    int[] left = new int[groups];
    for (int node = 0; node < rows.length; node++) {
      left[group[node]]++;
    }
    int[][] members = new int[groups][];
    List<int[]> closed = new ArrayList<>();
    for (int node = 0; node < rows.length; node++) {
      int own = group[node];
      if (!open[own]) {
        if (members[own] == null) {
          members[own] = new int[left[own]];
          closed.add(members[own]);
        }
        members[own][members[own].length - left[own]--] = node;
      }
    }
    return closed;
  }

  /** The nodes that can be reached from {@code start}, itself included. */
  public static BitSet reachable(Spread[] rows, int start) {
    BitSet seen = new BitSet();
    Deque<Integer> pending = new ArrayDeque<>(List.of(start));
    seen.set(start);
    while (!pending.isEmpty()) {
      Spread row = rows[pending.pop()];
      for (int entry = 0; entry < row.size(); entry++) {
        if (!seen.get(row.node(entry))) {
          seen.set(row.node(entry));
          pending.push(row.node(entry));
        }
      }
    }
    return seen;
  }

  /** Each node comes after those it leads to, except where an edge closes a loop. */
  int[] postorder() {
    return postorder;
  }

  private void search() {
    int size = rows.length;
    int[] found = new int[size];
    int[] lowest = new int[size];
    int[] nextEntry = new int[size];
    int[] path = new int[size];
    int[] ungrouped = new int[size];
    int clock = 0;
    int finished = 0;
    int waiting = 0;
    for (int root = 0; root < size; root++) {
      int depth = 0;
      if (found[root] == 0) {
        path[depth++] = root;
      }
      while (depth > 0) {
        int node = path[depth - 1];
        if (found[node] == 0) {
          found[node] = ++clock;
          lowest[node] = clock;
          ungrouped[waiting++] = node;
        }
        if (nextEntry[node] < rows[node].size()) {
          int next = rows[node].node(nextEntry[node]);
          if (found[next] == 0) {
            path[depth++] = next;
            continue;
          }
          if (group[next] < 0) {
            lowest[node] = Math.min(lowest[node], lowest[next]);
          }
          nextEntry[node]++;
          continue;
        }
        depth--;
        postorder[finished++] = node;
        if (lowest[node] == found[node]) {
          do {
            group[ungrouped[--waiting]] = groups;
          } while (ungrouped[waiting] != node);
          groups++;
        }
      }
    }
  }
}
