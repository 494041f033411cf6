package org.patina.report;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.patina.fleet.Plan;
import org.patina.fleet.register.Register;

/**
 * A plan with what it was made from, ready for any format.
 *
 * @param title the model's
 * @param rejected every row that is not planned, be it unreadable or at odds with the model
 */
public record PlanReport(
    Optional<String> title,
    String modelFile,
    Register register,
    Plan plan,
    List<Plan.Rejected> rejected) {
  public static PlanReport of(
      Optional<String> title, String modelFile, Register register, Plan plan) {
    return new PlanReport(
        title,
        modelFile,
        register,
        plan,
        Stream.concat(register.rejected().stream(), plan.rejected().stream())
            .sorted(Comparator.comparingInt(Plan.Rejected::row))
            .toList());
  }

  /** What was assumed about the table and about the assets. */
  public List<String> notes() {
    return Stream.concat(register.notes().stream(), plan.notes().stream()).toList();
  }
}
