/** Minimal conflicts (MUSes) and minimal repairs (MCSes) of constraints that cannot all hold. */
@NullMarked
package dev.wherefore.conflict;

import org.jspecify.annotations.NullMarked;
