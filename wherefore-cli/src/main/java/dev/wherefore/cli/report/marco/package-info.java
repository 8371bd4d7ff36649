/** The lines of the MARCO enumerator. */
@NullMarked
package dev.wherefore.cli.report.marco;

import org.jspecify.annotations.NullMarked;
