package dev.wherefore.robot;

import dev.wherefore.cli.command.Commands;
import dev.wherefore.cli.flags.Command;
import dev.wherefore.cli.flags.OntologyOpener;

/** {@code robot wherefore:justify}. */
public final class JustifyStep extends Step {
  public JustifyStep() {
    super(
        "justify",
        "find what collapsed, what a change broke, why something does not follow, or a fix",
        "--output");
  }

  @Override
  Command<?, ?> command(OntologyOpener opener) {
    return Commands.justify(opener);
  }
}
