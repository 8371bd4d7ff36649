/** Pages that need nothing else. */
@NullMarked
package dev.wherefore.cli.report.html;

import org.jspecify.annotations.NullMarked;
