/** The Markdown of ROBOT. */
@NullMarked
package dev.wherefore.cli.report.markdown;

import org.jspecify.annotations.NullMarked;
