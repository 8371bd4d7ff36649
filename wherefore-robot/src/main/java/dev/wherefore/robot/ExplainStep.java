package dev.wherefore.robot;

import dev.wherefore.cli.command.Commands;
import dev.wherefore.cli.flags.Command;
import dev.wherefore.cli.flags.OntologyOpener;

/** {@code robot wherefore:explain}. */
public final class ExplainStep extends Step {
  public ExplainStep() {
    super("explain", "explain an entailment or the unsatisfiable classes", "--explanation");
  }

  @Override
  Command<?, ?> command(OntologyOpener opener) {
    return Commands.explain(opener);
  }
}
