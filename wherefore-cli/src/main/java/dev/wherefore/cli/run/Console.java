package dev.wherefore.cli.run;

import dev.wherefore.logic.Budget;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;

/**
 * What a run is connected to.
 *
 * @param terminal whether a person watches {@code err}
 * @param interrupt cancelled by Ctrl-C
 */
public record Console(
    InputStream in, OutputStream out, PrintStream err, boolean terminal, Budget interrupt) {}
