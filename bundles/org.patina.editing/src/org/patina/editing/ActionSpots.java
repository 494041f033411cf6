package org.patina.editing;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.patina.engine.Refusal;
import org.patina.lang.edit.Stretch;
import org.patina.model.Action;
import org.patina.model.Inspection;
import org.patina.model.PatinaPackage.Literals;
import org.patina.model.Remedy;
import org.patina.model.Repair;
import org.patina.model.RepairOutcome;
import org.patina.model.Setting;
import org.patina.model.Signal;
import org.patina.model.State;

/** Finds the slots of an action. */
final class ActionSpots {
  private final Plan plan;
  private final Action action;
  private final Block block;

  ActionSpots(Plan plan, Action action) {
    this.plan = plan;
    this.action = action;
    block = plan.block(action);
  }

  Spot find(Slot slot) {
    return switch (slot.property()) {
      case COST -> perState(Line.COST, slot.detail());
      case DURATION -> perState(Line.DURATION, slot.detail());
      case DELAY, IDLE, FROM -> ofRemedy(as(Remedy.class, slot), slot);
      case ONLINE, SIGNALS, READS -> ofInspection(as(Inspection.class, slot), slot);
      default -> ofRepair(as(Repair.class, slot), slot);
    };
  }

  private <T> T as(Class<T> type, Slot slot) {
    if (!type.isInstance(action)) {
      throw Spot.missing(slot);
    }
    return type.cast(action);
  }

  private Spot perState(Line kind, String state) {
    return state.isEmpty()
        ? Spot.line(plan, block, kind)
        : new StateTable(plan, action, kind).of(state);
  }

  private Spot ofRemedy(Remedy remedy, Slot slot) {
    return switch (slot.property()) {
      case DELAY -> Spot.line(plan, block, Line.DELAY);
      case IDLE -> idle(remedy);
      default -> from(remedy, state(slot));
    };
  }

  private Spot idle(Remedy remedy) {
    List<Stretch> written = plan.words.of(remedy, Literals.REMEDY__IDLE);
    if (!written.isEmpty()) {
      return Spot.ticked(() -> written.forEach(plan.draft::dropWords));
    }
    return Spot.unticked(
        () -> {
          Stretch delay =
              block
                  .value(Line.DELAY)
                  .orElseThrow(() -> new Refusal("There is no lead time. Give one first."));
          plan.draft.after(delay.last(), " idle");
        });
  }

  private Spot from(Remedy remedy, State state) {
    List<Stretch> listed = plan.words.of(remedy, Literals.REMEDY__ALLOWED_FROM);
    List<Stretch> own =
        listed.stream().filter(it -> plan.words.text(it).equals(state.getName())).toList();
    if (!own.isEmpty()) {
      return Spot.ticked(() -> removeEntries(Line.FROM, own, listed.size()));
    }
    return Spot.unticked(
        () -> {
          if (listed.isEmpty()) {
            block.add(Line.FROM, Line.FROM.with(state.getName()));
          } else {
            plan.draft.entryAfter(listed.get(listed.size() - 1), state.getName());
          }
        });
  }

  private void removeEntries(Line kind, List<Stretch> entries, int listed) {
    if (entries.size() == listed) {
      block.remove(block.lines(kind));
      return;
    }
    for (Stretch entry : entries) {
      if (plan.draft.dropEntry(entry).isPresent()) {
        block.lines(kind).stream()
            .filter(line -> line.first() < entry.first() && entry.last() <= line.last())
            .forEach(plan.draft::drop);
      }
    }
  }

  private Spot ofInspection(Inspection inspection, Slot slot) {
    return switch (slot.property()) {
      case ONLINE -> Spot.flag(block, Line.ONLINE);
      case SIGNALS -> signals(inspection);
      default -> reads(inspection, state(slot));
    };
  }

  private Spot signals(Inspection inspection) {
    Spot line = Spot.line(plan, block, Line.SIGNALS);
    return line.writtenBy(
        typed -> {
          Optional<Signal> renamed = renamed(inspection, line.text(), typed);
          if (typed.isEmpty()) {
            block.remove(
                Stream.concat(block.lines(Line.SIGNALS).stream(), block.lines(Line.READS).stream())
                    .toList());
          } else if (renamed.isPresent()) {
            int index = inspection.getSignals().indexOf(renamed.get());
            new Renaming(plan, renamed.get()).to(typed.split(",", -1)[index].strip());
          } else {
            line.write().accept(typed);
          }
        });
  }

  /** The signal, if the two lists differ in that one name and nothing else. */
  private static Optional<Signal> renamed(Inspection inspection, String old, String typed) {
    String[] before = old.split(",", -1);
    String[] after = typed.split(",", -1);
    if (old.contains("/")
        || before.length != after.length
        || before.length != inspection.getSignals().size()) {
      return Optional.empty();
    }
    int[] changed =
        IntStream.range(0, before.length).filter(i -> !before[i].equals(after[i])).toArray();
    if (changed.length != 1) {
      return Optional.empty();
    }
    Signal signal = inspection.getSignals().get(changed[0]);
    String name = after[changed[0]].strip();
    return Optional.of(signal)
        .filter(
            any -> before[changed[0]].replace(signal.getName(), name).equals(after[changed[0]]));
  }

  private Spot reads(Inspection inspection, State state) {
    return inspection.getReadings().stream()
        .filter(row -> state.equals(row.getState()))
        .map(plan.words::of)
        .findFirst()
        .map(row -> Spot.optional(plan, row.widened(-3, -1), () -> block.remove(List.of(row))))
        .orElseGet(
            () ->
                Spot.absent(
                    typed -> block.add(Line.READS, state.getName() + " reads [" + typed + "]")));
  }

  private Spot ofRepair(Repair repair, Slot slot) {
    return switch (slot.property()) {
      case TO -> Spot.line(plan, block, Line.TO);
      case TO_LEVEL -> Spot.line(plan, block, Line.TO_LEVEL);
      case CHANCE -> chance(repair, state(slot));
      case AT_MOST ->
          repair.getMaxTimes() == null
              ? Spot.absent(
                  typed ->
                      block.add(
                          Line.AT_MOST,
                          Line.AT_MOST.with(typed + (typed.equals("1") ? " time" : " times"))))
              : Spot.line(plan, block, Line.AT_MOST);
      case SETTING, SETTING_RANGE -> setting(repair, slot);
      default -> throw Spot.missing(slot);
    };
  }

  private Spot chance(Repair repair, State state) {
    List<RepairOutcome> outcomes = repair.getOutcomes();
    String head = state.getName() + ": ";
    Optional<RepairOutcome> own =
        outcomes.stream().filter(it -> state.equals(it.getState())).findFirst();
    if (outcomes.isEmpty()) {
      return Spot.absent(typed -> block.add(Line.TO, "to { " + head + typed + " }"));
    }
    RepairOutcome outcome = own.orElse(outcomes.get(outcomes.size() - 1));
    Stretch entry = plan.words.of(outcome);
    Runnable remove = () -> removeEntries(Line.TO, List.of(entry), outcomes.size());
    if (outcome.getChance() != null) {
      return own.isPresent()
          ? Spot.optional(plan, entry.widened(-2, 0), remove)
          : Spot.absent(typed -> plan.draft.entryAfter(entry, head + typed));
    }
    return new Spot(
        own.isPresent() ? "1" : "",
        typed -> {
          if (typed.isEmpty()) {
            remove.run();
          } else {
            String sure = own.isPresent() ? "" : plan.words.text(entry) + ": 1, ";
            plan.draft.replace(entry, "{ " + sure + head + typed + " }");
          }
        });
  }

  private Spot setting(Repair repair, Slot slot) {
    List<Setting> settings = repair.getSettings();
    if (slot.property() == Property.SETTING && slot.index() == settings.size()) {
      return Spot.absent(
          name -> {
            if (!FreeNames.inFile(plan).like(name).equals(name)) {
              throw new Refusal("The word `" + name + "` is in use. Choose another name.");
            }
            block.add(Line.SETTING, "setting " + name + " in [0, 1]");
          });
    }
    if (slot.index() < 0 || slot.index() >= settings.size()) {
      throw Spot.missing(slot);
    }
    Setting setting = settings.get(slot.index());
    if (slot.property() == Property.SETTING_RANGE) {
      return Spot.required(plan, plan.words.of(setting).widened(-4, -1));
    }
    return new Spot(
        setting.getName(),
        name -> {
          if (name.isEmpty()) {
            new Deletion(plan).erase(List.of(setting));
          } else {
            new Renaming(plan, setting).to(name);
          }
        });
  }

  private State state(Slot slot) {
    return plan.state(slot.owner().owner(), slot.detail());
  }
}
