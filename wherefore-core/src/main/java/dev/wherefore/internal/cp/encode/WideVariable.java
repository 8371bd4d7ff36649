package dev.wherefore.internal.cp.encode;

import dev.wherefore.internal.cp.graph.Unknown;
import java.util.List;

/**
 * A declared variable with too many values for facts.
 *
 * @param bits the variables that tell how far it is above its least value, lowest first
 */
public record WideVariable(Unknown unknown, List<Integer> bits) {}
