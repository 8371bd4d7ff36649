/** One class for each command. */
@NullMarked
package dev.wherefore.cli.command;

import org.jspecify.annotations.NullMarked;
