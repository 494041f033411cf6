package org.patina.sirius.placing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.patina.sirius.OpenFile.piece;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.patina.diagram.scene.Box;
import org.patina.model.Assembly;
import org.patina.model.Component;
import org.patina.sirius.OpenFile;
import org.patina.sirius.resource.LiveText;
import org.patina.sirius.services.Contents;

/** On random models, with a random part of the figures already placed by the user. */
class ArrangementTest {
  private static final Contents CONTENTS = new Contents();

  @TempDir Path folder;

  static IntStream seeds() {
    return IntStream.range(0, Integer.getInteger("patina.seeds", 16));
  }

  private static String model(Random random) {
    var text = new StringBuilder("time unit day\nparam price = 1\ncomponent Unit {\n");
    int states = random.nextInt(5) == 0 ? 0 : 2 + random.nextInt(9);
    List<String> names =
        IntStream.range(0, states)
            .mapToObj(at -> "S" + at + "w".repeat(random.nextInt(20)))
            .toList();
    text.append(states == 0 ? "lifetime weibull(shape = 2, scale = 9)\n" : "");
    for (int from = 0; from < states; from++) {
      text.append(from == states - 1 ? "failed " : "").append("state " + names.get(from) + "\n");
      for (int to = from + 1; to < states; to++) {
        if (to == from + 1 ? random.nextInt(5) > 0 : random.nextInt(4) == 0) {
          text.append(names.get(from) + " -> " + names.get(to) + " rate 0.1\n");
        }
      }
    }
    for (int at = random.nextInt(6); at >= 0; at--) {
      text.append("replace R" + at + " { cost 1" + " + price".repeat(random.nextInt(12)) + " }\n");
    }
    text.append("}\ncomponent Other { lifetime exponential(mean = 1) replace Swap }\n");
    text.append("system Line { part Head: Unit part Tail: 3 of Unit part Odd: Other }\n");
    for (int at = random.nextInt(4); at > 0; at--) {
      String asset = List.of("Unit", "Unit", "Other", "Line").get(random.nextInt(4));
      text.append("study P" + at + " of " + asset + " { minimize average cost\n");
      text.append("@solved() policy Old { on failure: " + (asset.equals("Other") ? "Swap" : "R0"));
      text.append(" otherwise: wait } }\n");
    }
    return text.toString();
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void placedFiguresOverlapNothingAndKeptOnesStay(int seed) throws IOException {
    var random = new Random(7919L * seed);
    OpenFile file = OpenFile.of(folder, model(random));
    Component component = file.component();
    List<EObject> diagram = new ArrayList<>(CONTENTS.piece(component, "heading"));
    diagram.addAll(CONTENTS.drawnStates(component));
    diagram.addAll(CONTENTS.cards(component));
    diagram.addAll(CONTENTS.policyCards(component));
    List<EObject> overview = new ArrayList<>(CONTENTS.piece(file.model(), "heading"));
    overview.addAll(file.model().getComponents());
    overview.addAll(file.model().getStudies());
    overview.addAll(file.model().getAssemblies());
    overview.add(piece(file.model(), "parameters"));
    Assembly system = file.system();
    List<EObject> line = new ArrayList<>(CONTENTS.piece(system, "heading"));
    line.add(piece(system, "setup"));
    line.addAll(CONTENTS.drawnParts(system));
    line.addAll(CONTENTS.cards(system));
    line.addAll(CONTENTS.policyCards(system));

    for (double share : new double[] {0, 0.2, 0.5, 0.9}) {
      check(component, diagram, share, random);
      check(system, line, share, random);
      check(file.model(), overview, share, random);
    }
  }

  private static void check(EObject root, List<EObject> figures, double share, Random random) {
    var arrangement = new Arrangement(LiveText.of(root).orElseThrow(), root);
    List<Box> others = new ArrayList<>();
    Map<EObject, Box> kept = new HashMap<>();
    if (random.nextBoolean()) {
      others.add(anywhere(random));
      arrangement.avoid(others.get(0));
    }
    for (EObject figure : figures) {
      if (random.nextDouble() < share) {
        kept.put(figure, anywhere(random));
        arrangement.keep(figure, kept.get(figure));
      }
    }
    others.addAll(kept.values());
    List<EObject> fresh = figures.stream().filter(it -> !kept.containsKey(it)).toList();

    Map<EObject, Box> placed = arrangement.place(fresh);

    assertThat(placed.keySet()).containsExactlyInAnyOrderElementsOf(fresh);
    kept.forEach((figure, box) -> assertThat(arrangement.box(figure)).contains(box));
    for (EObject figure : fresh) {
      Box box = placed.get(figure);
      assertThat(box.width() * box.height()).isPositive();
      assertThat(others).as("under %s at %s", figure, box).noneMatch(box::overlaps);
      others.add(box);
    }
  }

  private static Box anywhere(Random random) {
    return new Box(
        random.nextInt(900),
        random.nextInt(600),
        100 + random.nextInt(200),
        60 + random.nextInt(90));
  }
}
