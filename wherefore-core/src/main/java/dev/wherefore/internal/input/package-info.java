/** What the readers and the command line share of reading text. */
@NullMarked
package dev.wherefore.internal.input;

import org.jspecify.annotations.NullMarked;
