package dev.wherefore.cli.command;

import static dev.wherefore.cli.flags.Choices.choice;
import static dev.wherefore.cli.run.UsageException.require;

import dev.wherefore.cli.command.SubsetCommand.Asked;
import dev.wherefore.cli.report.Satisfiability;
import dev.wherefore.conflict.Constraints;
import dev.wherefore.conflict.Mus;
import dev.wherefore.conflict.Mus.Algorithm;
import dev.wherefore.conflict.Subset;
import dev.wherefore.logic.Family;
import dev.wherefore.logic.Formula;
import dev.wherefore.logic.Item;
import dev.wherefore.logic.Options;
import dev.wherefore.logic.Outcome;
import dev.wherefore.logic.Status;
import java.util.function.Consumer;

/** What is particular to {@code wherefore mus}. */
final class ConflictSearches implements SubsetCommand.Subsets {
  private static Algorithm algorithm(Asked asked) {
    return choice("--algorithm", asked.algorithm(), Algorithm.values());
  }

  @Override
  public void check(Asked asked) {
    String name = "--algorithm " + asked.algorithm();
    switch (algorithm(asked)) {
      case AUTO -> {}
      case QUICKXPLAIN ->
          require(!asked.all() && !asked.optimal(), name + " takes neither --all nor --optimal");
      case MARCO, HGMUS -> require(!asked.optimal(), name + " does not go with --optimal");
      case OMUS, OMUS_DELAYED -> require(asked.optimal(), name + " needs --optimal");
    }
  }

  @Override
  public void warnOfIdleFlags(Asked asked, Options options) {
    Algorithm chosen = algorithm(asked);
    if (!asked.all() && (chosen == Algorithm.MARCO || chosen == Algorithm.HGMUS)) {
      options
          .warnings()
          .accept("--algorithm " + asked.algorithm() + " has no effect without --all");
    }
  }

  @Override
  public Outcome<Subset<Item>> search(
      Asked asked, Constraints<Item> constraints, Options options, Consumer<Subset<Item>> each) {
    Algorithm chosen = algorithm(asked);
    require(
        chosen != Algorithm.HGMUS || constraints.isHorn(),
        "--algorithm hgmus needs Horn input, but a clause has two positive literals");
    if (asked.optimal()) {
      return asked.all()
          ? Mus.byCost(constraints, chosen, options, each)
          : Mus.cheapest(constraints, chosen, options);
    }
    return asked.all()
        ? Mus.all(constraints, chosen, options, each)
        : Mus.one(constraints, chosen, options);
  }

  @Override
  public Outcome<Family<Item>> count(Formula formula, Options options) {
    return Mus.count(formula, options);
  }

  @Override
  public Satisfiability formula(Outcome<Subset<Item>> outcome) {
    if (outcome.count() > 0) {
      return Satisfiability.UNSATISFIABLE;
    }
    return outcome.reason().isPresent() ? Satisfiability.SATISFIABLE : Satisfiability.UNKNOWN;
  }

  @Override
  public String remark(Constraints<Item> constraints, Options options) {
    Options two = options.withMaxResults(2).withVerify(false);
    Outcome<Subset<Item>> listing = Mus.all(constraints, Algorithm.MARCO, two, unused -> {});
    if (listing.count() > 1) {
      return " Other conflicts remain: see --all, or mcs for what to give up.";
    }
    return listing.status() == Status.COMPLETE ? " It is the only one." : "";
  }
}
