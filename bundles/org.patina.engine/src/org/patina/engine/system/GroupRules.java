package org.patina.engine.system;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.patina.engine.Names;
import org.patina.engine.Refusal;
import org.patina.engine.blueprint.Remedy;

/** A {@link GroupPolicy} on the groups that it allows, ready to be looked up. */
final class GroupRules {
  private record Count(int group, BitSet grades) {}

  private record Test(List<Count> counts, int fewest, int most) {
    boolean holds(Situation situation) {
      int sum = 0;
      for (Count count : counts) {
        Bag bag = situation.found(count.group());
        for (int at = 0; at < bag.size(); at++) {
          sum += count.grades().get(bag.bin(at)) ? bag.count(at) : 0;
        }
      }
      return sum >= fewest && sum <= most;
    }
  }

  /** The move is below {@link Unit#WAIT} if the remedy is not allowed in the grade. */
  private record Line(List<Test> tests, int move, String remedy) {}

  private final Plant plant;
  private final List<Group> groups;
  private final int[] groupOf;
  private final boolean tests;

  /** By whether the system has stopped, by group and by grade. */
  private final Line[][][][] lines = new Line[2][][][];

  GroupRules(Plant plant, GroupPolicy policy) {
    this.plant = plant;
    groups = plant.groups(policy);
    groupOf = new int[plant.assembly().parts().size()];
    for (int group = 0; group < groups.size(); group++) {
      for (int part : groups.get(group).parts()) {
        groupOf[part] = group;
      }
    }
    tests = policy.rules().stream().anyMatch(rule -> !rule.tests().isEmpty());
    Arrays.setAll(
        lines,
        kind ->
            groups.stream().map(it -> new Line[it.unit().grades()][0]).toArray(Line[][][]::new));
    for (GroupPolicy.Rule rule : policy.rules()) {
      if (groups.get(groupOf[rule.part()]).parts().get(0) == rule.part()) {
        add(rule);
      }
    }
  }

  private void add(GroupPolicy.Rule rule) {
    int group = groupOf[rule.part()];
    List<Test> compiled = new ArrayList<>();
    for (GroupPolicy.Census census : rule.tests()) {
      List<Count> counts =
          census.parts().stream()
              .map(part -> groupOf[part])
              .distinct()
              .map(it -> new Count(it, grades(it, census.states())))
              .toList();
      compiled.add(new Test(counts, census.fewest(), census.most()));
    }
    Line[][] byGrade = lines[rule.whenStopped() ? 1 : 0][group];
    for (int grade : grades(group, rule.states()).stream().toArray()) {
      int move = Unit.WAIT;
      if (rule.remedy().isPresent()) {
        int place =
            groups.get(group).unit().acts(grade).stream()
                .map(Unit.Act::remedy)
                .toList()
                .indexOf(rule.remedy().get());
        move = place < 0 ? Unit.WAIT - 1 : place;
      }
      int known = byGrade[grade].length;
      byGrade[grade] = Arrays.copyOf(byGrade[grade], known + 1);
      byGrade[grade][known] = new Line(compiled, move, rule.remedy().map(Remedy::name).orElse(""));
    }
  }

  private BitSet grades(int group, List<Integer> states) {
    var grades = new BitSet();
    states.stream()
        .mapToInt(groups.get(group).unit()::grade)
        .filter(grade -> grade >= 0)
        .forEach(grades::set);
    return grades;
  }

  List<Group> groups() {
    return groups;
  }

  int groupOf(int part) {
    return groupOf[part];
  }

  /** Whether some rule looks at other units. */
  boolean hasTests() {
    return tests;
  }

  /** Whether a unit in this grade can stop the system, or has to. */
  boolean mayStop(int group, int grade) {
    return grade >= groups.get(group).unit().working()
        || Arrays.stream(lines[0][group][grade]).anyMatch(line -> line.move() != Unit.WAIT);
  }

  /** Chooses all moves, and says whether the system stops. */
  boolean decide(Situation situation) {
    boolean stops = false;
    for (int group = 0; group < groups.size(); group++) {
      Bag bag = situation.found(group);
      for (int at = 0; at < bag.size(); at++) {
        int move = first(0, group, bag.bin(at), situation);
        situation.choose(group, bag.bin(at), move);
        stops |= move != Unit.WAIT;
      }
    }
    for (int group = 0; group < groups.size(); group++) {
      Bag bag = situation.found(group);
      for (int at = 0; at < bag.size(); at++) {
        if (situation.move(group, bag.bin(at)) == Unit.WAIT) {
          situation.choose(group, bag.bin(at), otherwise(stops, group, bag.bin(at), situation));
        }
      }
    }
    return stops;
  }

  /** Whether a unit in this grade stops the system. */
  boolean starts(int group, int grade, Situation situation) {
    return first(0, group, grade, situation) != Unit.WAIT;
  }

  /** The move of one unit, given whether the system stops. */
  int move(boolean stops, int group, int grade, Situation situation) {
    int move = first(0, group, grade, situation);
    return move == Unit.WAIT ? otherwise(stops, group, grade, situation) : move;
  }

  private int otherwise(boolean stops, int group, int grade, Situation situation) {
    int move = stops ? first(1, group, grade, situation) : Unit.WAIT;
    if (move == Unit.WAIT && grade >= groups.get(group).unit().working()) {
      throw new Refusal(
          "A failed part must be put right at once, but the policy can leave "
              + where(group, grade)
              + ". Give it a rule with a repair or a replacement, and with no test or `when stopped`.");
    }
    return move;
  }

  private int first(int kind, int group, int grade, Situation situation) {
    for (Line line : lines[kind][group][grade]) {
      int passed = 0;
      while (passed < line.tests().size() && line.tests().get(passed).holds(situation)) {
        passed++;
      }
      if (passed == line.tests().size()) {
        if (line.move() < Unit.WAIT) {
          throw new Refusal(
              "The policy uses `"
                  + line.remedy()
                  + "` for "
                  + where(group, grade)
                  + ", where it is not allowed. Use another action there.");
        }
        return line.move();
      }
    }
    return Unit.WAIT;
  }

  private String where(int group, int grade) {
    return Names.quoted(
            groups.get(group).parts().stream()
                .map(part -> plant.assembly().parts().get(part).name())
                .toList())
        + " in "
        + groups.get(group).unit().quoted(grade);
  }
}
