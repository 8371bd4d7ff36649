package dev.wherefore.internal.modelsat;

import dev.wherefore.internal.model.Unknown;
import java.util.List;

/**
 * A declared variable with too many values for facts.
 *
 * @param bits the variables that tell how far it is above its least value, lowest first
 */
public record WideVariable(Unknown unknown, List<Integer> bits) {}
