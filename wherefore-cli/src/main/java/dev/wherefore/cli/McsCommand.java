package dev.wherefore.cli;

import dev.wherefore.conflict.Constraints;
import dev.wherefore.conflict.Mcs;
import dev.wherefore.conflict.Subset;
import dev.wherefore.logic.Item;
import dev.wherefore.logic.Options;
import dev.wherefore.logic.Outcome;
import java.util.function.Consumer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code wherefore mcs}. */
@Command(description = "Finds minimal repairs: what to give up.")
final class McsCommand extends SubsetCommand {
  @Option(names = "--algorithm", paramLabel = "NAME", description = "auto, the only one.")
  private String algorithm = "auto";

  McsCommand(Console console) {
    super(console, Kind.MCS);
  }

  @Override
  void checkArguments() {
    requireAuto(algorithm);
  }

  @Override
  Outcome<Subset<Item>> search(
      Constraints<Item> constraints, Options options, Consumer<Subset<Item>> each) {
    if (optimal) {
      return all ? Mcs.byCost(constraints, options, each) : Mcs.cheapest(constraints, options);
    }
    return all ? Mcs.all(constraints, options, each) : Mcs.one(constraints, options);
  }

  @Override
  Satisfiability formula(Outcome<Subset<Item>> outcome) {
    if (outcome.best().isEmpty()) {
      return outcome.reason().isPresent() ? Satisfiability.UNSATISFIABLE : Satisfiability.UNKNOWN;
    }
    boolean empty = outcome.best().get().members().isEmpty();
    return empty ? Satisfiability.SATISFIABLE : Satisfiability.UNSATISFIABLE;
  }
}
