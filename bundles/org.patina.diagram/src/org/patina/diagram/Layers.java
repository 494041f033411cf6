package org.patina.diagram;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.eclipse.elk.alg.layered.LayeredLayoutProvider;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.alg.layered.options.NodePlacementStrategy;
import org.eclipse.elk.alg.layered.options.OrderingStrategy;
import org.eclipse.elk.core.data.LayoutMetaDataService;
import org.eclipse.elk.core.options.Alignment;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.core.options.EdgeRouting;
import org.eclipse.elk.core.util.NullElkProgressMonitor;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.util.ElkGraphUtil;

/** Has ELK sort states into layers, and order each layer so that few arrows cross. */
final class Layers {
  /** ELK adds a node for each layer that an edge passes, so longer ones are kept from it. */
  private static final int LONGEST_SPAN = 2;

  static {
    // All that the algorithm needs of ELK's registry, which OSGi and a flat jar would fill unalike.
    LayoutMetaDataService.initElkReflect();
  }

  private Layers() {}

  /** From new to worn, each from top to bottom. */
  static List<List<Integer>> of(Graph graph, List<Integer> among) {
    var descent = new Descent(graph.nodes().size(), among, graph.links());
    ElkNode root = ElkGraphUtil.createGraph();
    root.setProperty(LayeredOptions.DIRECTION, Direction.RIGHT);
    root.setProperty(LayeredOptions.RANDOM_SEED, 1);
    root.setProperty(LayeredOptions.THOROUGHNESS, 3);
    root.setProperty(LayeredOptions.SEPARATE_CONNECTED_COMPONENTS, false);
    root.setProperty(LayeredOptions.EDGE_ROUTING, EdgeRouting.POLYLINE);
    root.setProperty(LayeredOptions.NODE_PLACEMENT_STRATEGY, NodePlacementStrategy.SIMPLE);
    root.setProperty(
        LayeredOptions.CONSIDER_MODEL_ORDER_STRATEGY, OrderingStrategy.NODES_AND_EDGES);
    Map<Integer, ElkNode> nodes = new LinkedHashMap<>();
    for (int state : among) {
      ElkNode node = ElkGraphUtil.createNode(root);
      node.setDimensions(NodeFace.WIDTH, NodeFace.HEIGHT);
      node.setProperty(LayeredOptions.ALIGNMENT, Alignment.LEFT);
      nodes.put(state, node);
    }
    nodes.forEach(
        (state, node) ->
            descent.onward(state).stream()
                .filter(next -> descent.depth(next) - descent.depth(state) <= LONGEST_SPAN)
                .forEach(next -> ElkGraphUtil.createSimpleEdge(node, nodes.get(next))));
    new LayeredLayoutProvider().layout(root, new NullElkProgressMonitor());
    Map<Long, List<Integer>> layers = new TreeMap<>();
    nodes.entrySet().stream()
        .sorted(Comparator.comparingDouble(entry -> entry.getValue().getY()))
        .forEach(
            entry ->
                layers
                    .computeIfAbsent(Math.round(entry.getValue().getX()), x -> new ArrayList<>())
                    .add(entry.getKey()));
    return List.copyOf(layers.values());
  }
}
