/** How flags are declared and parsed, and those that commands share. */
@NullMarked
package dev.wherefore.cli.flags;

import org.jspecify.annotations.NullMarked;
