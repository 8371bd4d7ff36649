/** What the formats share for results on ontologies. */
@NullMarked
package dev.wherefore.cli.axioms;

import org.jspecify.annotations.NullMarked;
