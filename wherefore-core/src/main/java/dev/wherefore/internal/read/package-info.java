/** What the readers and the command line share of reading text. */
@NullMarked
package dev.wherefore.internal.read;

import org.jspecify.annotations.NullMarked;
