/** What a satisfiable model entails, and why, for thousands of questions on one model. */
@NullMarked
package dev.wherefore.internal.entailment;

import org.jspecify.annotations.NullMarked;
