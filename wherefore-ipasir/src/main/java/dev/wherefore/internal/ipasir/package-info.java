/** Native SAT solvers through IPASIR. Not public API. */
@NullMarked
package dev.wherefore.internal.ipasir;

import org.jspecify.annotations.NullMarked;
