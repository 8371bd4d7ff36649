package dev.wherefore.internal.abduce;

/**
 * The part of a model of {@link PatchEncoding} that a failing manifestation needs.
 *
 * @param roots the variables that make the manifestation false
 * @param variables all that are true
 * @param supports in pairs: a requirement of one of the variables, and the variable that meets it
 * @param cut the harmed hypotheses, in rising order
 */
@SuppressWarnings("ArrayRecordComponent")
record Patch(int[] roots, int[] variables, int[] supports, int[] cut) {}
