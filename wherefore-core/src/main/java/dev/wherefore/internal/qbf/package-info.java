/** The 2QBF solver: assignments that one theory allows and another does not. */
@NullMarked
package dev.wherefore.internal.qbf;

import org.jspecify.annotations.NullMarked;
