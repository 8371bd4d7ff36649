/** OPB and WBO. Not public API. */
@NullMarked
package dev.wherefore.internal.read.opb;

import org.jspecify.annotations.NullMarked;
