/** Results for a person. */
@NullMarked
package dev.wherefore.cli.report.text;

import org.jspecify.annotations.NullMarked;
