/** DIMACS and its kin: CNF, WCNF, group CNF, .abd, QDIMACS and .qall. Not public API. */
@NullMarked
package dev.wherefore.internal.read.dimacs;

import org.jspecify.annotations.NullMarked;
