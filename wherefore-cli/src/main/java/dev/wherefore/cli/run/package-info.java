/** Runs a search: its budget, signals, progress and destinations. */
@NullMarked
package dev.wherefore.cli.run;

import org.jspecify.annotations.NullMarked;
