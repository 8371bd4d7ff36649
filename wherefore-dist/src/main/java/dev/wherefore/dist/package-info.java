/** Writes what the archive holds beside the jars. It runs in the build, and is not shipped. */
@NullMarked
package dev.wherefore.dist;

import org.jspecify.annotations.NullMarked;
