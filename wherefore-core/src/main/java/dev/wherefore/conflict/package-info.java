/**
 * Minimal unsatisfiable subsets (MUSes, or conflicts) and minimal correction sets (MCSes, or
 * repairs) of constraints that cannot all hold.
 */
@NullMarked
package dev.wherefore.conflict;

import org.jspecify.annotations.NullMarked;
