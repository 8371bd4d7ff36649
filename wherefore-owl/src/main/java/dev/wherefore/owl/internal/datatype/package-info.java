/** The OWL 2 datatype map with its facets, by the rules of XML Schema 1.1. */
@NullMarked
package dev.wherefore.owl.internal.datatype;

import org.jspecify.annotations.NullMarked;
