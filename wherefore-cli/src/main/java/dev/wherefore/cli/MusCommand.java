package dev.wherefore.cli;

import dev.wherefore.conflict.Constraints;
import dev.wherefore.conflict.Mus;
import dev.wherefore.conflict.Mus.Algorithm;
import dev.wherefore.conflict.Subset;
import dev.wherefore.logic.Item;
import dev.wherefore.logic.Options;
import dev.wherefore.logic.Outcome;
import dev.wherefore.logic.Status;
import java.util.function.Consumer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code wherefore mus}. */
@Command(description = "Finds minimal conflicts among constraints.")
final class MusCommand extends SubsetCommand {
  @Option(
      names = "--algorithm",
      paramLabel = "NAME",
      description =
          "auto (default), quickxplain, marco or hgmus; with --optimal: omus or omus-delayed.")
  private String algorithm = "auto";

  MusCommand(Console console) {
    super(console, Kind.MUS);
  }

  private Algorithm algorithm() {
    return choice("--algorithm", algorithm, Algorithm.values());
  }

  @Override
  void checkArguments() {
    String name = "--algorithm " + algorithm;
    switch (algorithm()) {
      case AUTO -> {}
      case QUICKXPLAIN -> require(!all && !optimal, name + " takes neither --all nor --optimal");
      case MARCO, HGMUS -> require(!optimal, name + " does not go with --optimal");
      case OMUS, OMUS_DELAYED -> require(optimal, name + " needs --optimal");
    }
  }

  @Override
  void warnOfIdleFlags(Options options) {
    super.warnOfIdleFlags(options);
    if (!all && (algorithm() == Algorithm.MARCO || algorithm() == Algorithm.HGMUS)) {
      options.warnings().accept("--algorithm " + algorithm + " has no effect without --all");
    }
  }

  @Override
  Outcome<Subset<Item>> search(
      Constraints<Item> constraints, Options options, Consumer<Subset<Item>> each) {
    Algorithm chosen = algorithm();
    require(
        chosen != Algorithm.HGMUS || constraints.isHorn(),
        "--algorithm hgmus needs Horn input, but a clause has two positive literals");
    if (optimal) {
      return all
          ? Mus.byCost(constraints, chosen, options, each)
          : Mus.cheapest(constraints, chosen, options);
    }
    return all
        ? Mus.all(constraints, chosen, options, each)
        : Mus.one(constraints, chosen, options);
  }

  @Override
  Satisfiability formula(Outcome<Subset<Item>> outcome) {
    if (outcome.count() > 0) {
      return Satisfiability.UNSATISFIABLE;
    }
    return outcome.reason().isPresent() ? Satisfiability.SATISFIABLE : Satisfiability.UNKNOWN;
  }

  @Override
  String remark(Constraints<Item> constraints, Options options) {
    Options two = options.withMaxResults(2).withVerify(false);
    Outcome<Subset<Item>> listing = Mus.all(constraints, Algorithm.MARCO, two, unused -> {});
    if (listing.count() > 1) {
      return " Other conflicts remain: see --all, or mcs for what to give up.";
    }
    return listing.status() == Status.COMPLETE ? " It is the only one." : "";
  }
}
