/** The lines that solver competitions prescribe. */
@NullMarked
package dev.wherefore.cli.report.dimacs;

import org.jspecify.annotations.NullMarked;
