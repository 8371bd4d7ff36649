/** The ROBOT plug-in: two commands of the command line, on the ontology in ROBOT's chain. */
@NullMarked
package dev.wherefore.robot;

import org.jspecify.annotations.NullMarked;
