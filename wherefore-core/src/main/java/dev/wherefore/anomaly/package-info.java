/** Dead and false-optional features and redundant constraints, with their reasons. */
@NullMarked
package dev.wherefore.anomaly;

import org.jspecify.annotations.NullMarked;
