/** What each kind of result asks of a format, and the words that formats share. */
@NullMarked
package dev.wherefore.cli.report;

import org.jspecify.annotations.NullMarked;
