/** Families of sets as decision diagrams: built, counted and ranked. Not public API. */
@NullMarked
package dev.wherefore.internal.family;

import org.jspecify.annotations.NullMarked;
