package dev.wherefore.internal.read;

/**
 * A text, and how its reader was asked to take it.
 *
 * @param statementsOnly whether a statement is one item, though its loops stand for many
 * @param optimises whether the terms of an objective are the items
 * @param puzzle which problem of a list to take, from 1; 0 takes the first or only one
 */
public record Reading(Lines lines, boolean statementsOnly, boolean optimises, int puzzle) {}
