package dev.wherefore.owl.internal.whynot;

import dev.wherefore.owl.internal.syntax.Node;
import java.util.List;

/** Claims from which another follows, given some axioms of the ontology. None is decided yet. */
record Plan(List<Node> axioms, List<Node> claims) {}
