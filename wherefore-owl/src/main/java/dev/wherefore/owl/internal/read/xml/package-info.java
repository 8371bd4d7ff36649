/** XML: a quick scanner for the usual kind, and the JDK's parser for the rest. */
@NullMarked
package dev.wherefore.owl.internal.read.xml;

import org.jspecify.annotations.NullMarked;
