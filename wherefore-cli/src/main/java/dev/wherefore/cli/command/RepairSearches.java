package dev.wherefore.cli.command;

import static dev.wherefore.cli.flags.Choices.requireAuto;

import dev.wherefore.cli.command.SubsetCommand.Asked;
import dev.wherefore.cli.report.Satisfiability;
import dev.wherefore.conflict.Constraints;
import dev.wherefore.conflict.Mcs;
import dev.wherefore.conflict.Subset;
import dev.wherefore.logic.Family;
import dev.wherefore.logic.Formula;
import dev.wherefore.logic.Item;
import dev.wherefore.logic.Options;
import dev.wherefore.logic.Outcome;
import java.util.function.Consumer;

/** What is particular to {@code wherefore mcs}. */
final class RepairSearches implements SubsetCommand.Subsets {
  @Override
  public void check(Asked asked) {
    requireAuto(asked.algorithm());
  }

  @Override
  public Outcome<Subset<Item>> search(
      Asked asked, Constraints<Item> constraints, Options options, Consumer<Subset<Item>> each) {
    if (asked.optimal()) {
      return asked.all()
          ? Mcs.byCost(constraints, options, each)
          : Mcs.cheapest(constraints, options);
    }
    return asked.all() ? Mcs.all(constraints, options, each) : Mcs.one(constraints, options);
  }

  @Override
  public Outcome<Family<Item>> count(Formula formula, Options options) {
    return Mcs.count(formula, options);
  }

  @Override
  public Satisfiability formula(Outcome<Subset<Item>> outcome) {
    if (outcome.best().isEmpty()) {
      return outcome.reason().isPresent() ? Satisfiability.UNSATISFIABLE : Satisfiability.UNKNOWN;
    }
    boolean empty = outcome.best().get().members().isEmpty();
    return empty ? Satisfiability.SATISFIABLE : Satisfiability.UNSATISFIABLE;
  }
}
