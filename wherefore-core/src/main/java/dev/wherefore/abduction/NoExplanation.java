package dev.wherefore.abduction;

import static java.util.Objects.requireNonNull;

import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.internal.oracle.Context;
import dev.wherefore.logic.Status;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;

/** Says why a problem has no explanation. */
final class NoExplanation {
  static final String IN_GENERAL =
      "no set of hypotheses that is consistent with the theory entails all observations";

  private NoExplanation() {}

  /** Returns the most specific reason that it finds within the budget. */
  static String reason(Task task, Context context) {
    AtomicReference<String> reason = new AtomicReference<>(IN_GENERAL);
    Status unused = context.run(own -> reason.set(find(task, own)));
    return requireNonNull(reason.get());
  }

  private static String find(Task task, Context context) {
    Theory theory = new Theory(task, context);
    if (!theory.allows(new int[0])) {
      return "the theory contradicts itself";
    }
    boolean allConsistent = theory.allows(task.hypotheses());
    for (int[] original : task.problem().manifestations()) {
      for (int[] clause : task.instance.translate(List.of(original))) {
        String name = "'" + task.problem().formula().describe(original) + "'";
        if (!IntArrays.any(clause, theory.oracle()::isSatisfiable)) {
          return "the theory rules out " + name;
        }
        if (allConsistent && !theory.entails(task.hypotheses(), clause)) {
          return name + " does not follow even from all hypotheses together";
        }
      }
    }
    if (!new Theory(task, context, task.manifestations).allows(new int[0])) {
      return "the theory rules out that the observations hold together";
    }
    return IN_GENERAL;
  }
}
