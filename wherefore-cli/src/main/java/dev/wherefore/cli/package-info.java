/** The command line: the only code that prints or exits. Its classes are not public API. */
@NullMarked
package dev.wherefore.cli;

import org.jspecify.annotations.NullMarked;
