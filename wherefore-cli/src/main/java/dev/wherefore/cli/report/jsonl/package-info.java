/** Results for scripts. */
@NullMarked
package dev.wherefore.cli.report.jsonl;

import org.jspecify.annotations.NullMarked;
